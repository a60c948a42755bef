import { html, render } from 'lit';
import type { NSSegmentedControl } from '../src/index.js';

const root = document.documentElement;

const ACCENTS = { Blue: '', Purple: '#7a3fd1', Green: '#17753f' };

const SWITCHES: [name: string, values: Record<string, string>, apply: (value: string) => void][] = [
  [
    'Theme',
    { Auto: '', Light: 'light', Dark: 'dark' },
    (value) => (root.style.colorScheme = value),
  ],
  ['Accent', ACCENTS, (value) => root.style.setProperty('--ns-accent-color', value)],
  ['Direction', { LTR: 'ltr', RTL: 'rtl' }, (value) => (root.dir = value)],
];

export function showAppearance(host: HTMLElement): void {
  const view = SWITCHES.map(
    ([name, values, apply]) => html`
      <ns-segmented-control
        aria-label=${name}
        control-size="small"
        segment-style="textured-square"
        @change=${({ target }: Event) => apply(values[(target as NSSegmentedControl).value]!)}
      >
        ${Object.keys(values).map((label, at) => html`<ns-segment label=${label} ?selected=${!at}></ns-segment>`)}
      </ns-segmented-control>
    `,
  );
  render(view, host);
}
