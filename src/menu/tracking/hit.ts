import type { NSMenuItem } from '../menu-item.js';
import { isItem, isMenuOrBar } from '../model/kinds.js';
import { type MenuView, viewOf } from '../view/menu-view.js';

/** The menu and the item, if any, that an event happened in. */
export function hitOf(event: Event): { view?: MenuView; item?: NSMenuItem } {
  let item: NSMenuItem | undefined;
  for (const node of event.composedPath()) {
    if (isMenuOrBar(node)) return { view: viewOf(node), item };
    if (isItem(node)) item = node;
  }
  return {};
}
