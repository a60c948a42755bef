import '../src/index.js';
import type { NSMenu, NSMenuSearch } from '../src/index.js';
import { startAppearance } from './appearance.js';
import { byId } from './dom.js';

/** The manual as a menu's `items`, in JSON. The build fills it in. */
declare const MANUAL: string;

export function startMasthead(): void {
  startAppearance(byId('appearance'));

  const contents = byId<NSMenu>('contents');
  contents.items = JSON.parse(MANUAL);
  contents.addEventListener('ns-menu-did-send-action', ({ detail }) => {
    location.assign(detail.item.representedObject as string);
  });

  const button = byId('search-button');
  const isApple = /^(Mac|iP)/.test(navigator.platform);
  button.querySelector('kbd')!.textContent = isApple ? '⌘K' : 'Ctrl+K';
  button.addEventListener('click', () => byId<NSMenuSearch>('search').show());
}
