import type { NSMenu } from '../src/index.js';

const root = document.documentElement;

/** Each switch's attribute on the root, and the labels and values of its choices, the default first. */
const SWITCHES = [
  ['Theme', 'data-theme', { System: '', Light: 'light', Dark: 'dark' }],
  ['Accent', 'data-accent', { Blue: '', Purple: 'purple', Green: 'green' }],
  ['Direction', 'dir', { 'Left to Right': '', 'Right to Left': 'rtl' }],
] as const;

/** The attributes that say how the site looks now. */
export const appearance = (): [name: string, value: string][] =>
  SWITCHES.map(([, name]) => [name, root.getAttribute(name) ?? '']);

/** Has the menu and the examples' frames follow the page. */
function spread(menu: NSMenu): void {
  for (const { contentDocument } of document.querySelectorAll('iframe'))
    for (const attribute of appearance())
      contentDocument?.documentElement?.setAttribute(...attribute);
  menu.items = SWITCHES.flatMap(([title, name, choices], at) => [
    ...(at ? [{ separator: true }] : []),
    { label: title, header: true },
    ...Object.entries(choices).map(([label, value]) => ({
      label,
      type: 'radio' as const,
      state: value === (root.getAttribute(name) ?? '') ? ('on' as const) : ('off' as const),
      representedObject: [name, value],
    })),
  ]);
}

export function startAppearance(menu: NSMenu): void {
  spread(menu);
  addEventListener('pageshow', ({ persisted }) => persisted && spread(menu));
  menu.addEventListener('ns-menu-did-send-action', ({ detail }) => {
    const [name, value] = detail.item.representedObject as [string, string];
    root.setAttribute(name, value);
    spread(menu);
    try {
      sessionStorage.appearance = JSON.stringify(appearance());
    } catch {
      // Storage is blocked, and the choice holds for this page.
    }
  });
}
