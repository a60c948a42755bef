import { type MenuItemData, type NSMenu, type NSMenuSearch, setStrings } from '../src/index.js';
import { displayShortcut } from '../src/keys/display.js';
import { parseShortcut } from '../src/keys/parse.js';
import { startAppearance } from './appearance.js';
import { byId } from './dom.js';

/** The `items` of the manual's menus, by their ids, in JSON. The build fills it in. */
declare const MENUS: string;

export function startMasthead(): void {
  setStrings({
    'Search the menus': 'Search',
    'Commands: {count}': 'Results: {count}',
    '{shown} of {count} commands': '{shown} of {count} results',
  });
  startAppearance(byId('appearance'));

  const menus: Record<'contents' | 'index', MenuItemData[]> = JSON.parse(MENUS);
  const here = location.pathname.split('/').at(-1);
  for (const page of menus.contents) if (page.representedObject === here) page.state = 'on';
  for (const [id, items] of Object.entries(menus)) {
    byId<NSMenu>(id).items = items;
    byId(id).addEventListener('ns-menu-did-send-action', ({ detail }) => {
      location.assign(detail.item.representedObject as string);
    });
  }

  const button = byId('search-button');
  const search = byId<NSMenuSearch>('search');
  button.querySelector('kbd')!.textContent = displayShortcut(parseShortcut(search.shortcut));
  button.addEventListener('click', () => search.show());
}
