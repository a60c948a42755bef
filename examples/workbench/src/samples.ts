import { serialize } from './canvas/shapes';
import type { PaneName } from './editor';

const tide = `import { formatTime } from './format.js';

// The moon raises two tides in 24 hours 50 minutes.
const PERIOD = (12 * 60 + 25) * 60_000;

export function tideAt(time, lastHigh) {
  const phase = ((time - lastHigh) % PERIOD) / PERIOD;
  return {
    level: Math.cos(2 * Math.PI * phase),
    isRising: phase >= 0.5,
    nextHigh: time + (1 - phase) * PERIOD,
  };
}

export function describe({ isRising, nextHigh }) {
  const trend = isRising ? 'Rising' : 'Falling';
  return \`\${trend}, high at \${formatTime(nextHigh)}\`;
}`;

const format = `const clock = new Intl.DateTimeFormat('en', {
  timeStyle: 'short',
});

export const formatTime = (time) => clock.format(time);
`;

const notes = [
  '<h2>One menu bar, five editors</h2>',
  '<p>Each command is declared once. <strong>Focus decides</strong> who performs it, and whether it is enabled at all.</p>',
  '<ul><li><p>Select some words, and open the Format menu.</p></li>',
  '<li><p>Drag a shape, and see what <em>Undo</em> is called.</p></li>',
  '<li><p>Save a file, then <code>cat</code> it in the terminal.</p></li></ul>',
  '<blockquote><p>Five kinds of editor, and only one Undo to learn.</p></blockquote>',
  '<p>Every command is also in the search, at the top right.</p>',
].join('');

const about = [
  '<h2>About Tide Clock</h2>',
  '<p>A clock with one hand, which points straight up at <b>high water</b> and straight down at low.</p>',
  '<p>This page is a separate document, in a frame. It answers to the <i>same</i> menus, tools and shortcuts as the rest.</p>',
].join('');

const icon = serialize([
  { kind: 'ellipse', x: 190, y: 34, width: 72, height: 72, fill: 'Yellow' },
  { kind: 'triangle', x: 58, y: 44, width: 116, height: 112, fill: 'Coral' },
  { kind: 'rectangle', x: 40, y: 164, width: 240, height: 22, fill: 'Teal' },
  { kind: 'rectangle', x: 76, y: 194, width: 168, height: 22, fill: 'Blue' },
]);

export const samples: { name: string; pane: PaneName; text: string }[] = [
  { name: 'tide.js', pane: 'code', text: tide },
  { name: 'format.js', pane: 'code', text: format },
  { name: 'notes.html', pane: 'notes', text: notes },
  { name: 'icon.json', pane: 'sketch', text: icon },
  { name: 'about.html', pane: 'page', text: about },
];
