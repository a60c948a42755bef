import { singleton } from '../../dom/singleton.js';
import type { NSMenuBase } from '../menu-base.js';
import type { ItemList } from './item-list.js';

const lists = singleton('menu-lists', () => new WeakMap<Element, ItemList>());

export function setList(menu: NSMenuBase, list: ItemList): void {
  lists.set(menu, list);
}

export const listOf = (menu: NSMenuBase): ItemList => lists.get(menu)!;
