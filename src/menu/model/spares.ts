import type { NSMenuItem } from '../menu-item.js';
import type { MenuItemData } from '../types.js';
import { dataOf, type Entry } from './entry.js';

const keyOf = ({ id, label, value, action, tag, target }: Entry): string =>
  id ||
  JSON.stringify([
    value ?? label ?? '',
    action ?? '',
    tag ?? 0,
    typeof target === 'string' && target,
  ]);

/**
 * The elements of the last `items`, each kept for the entry that is the same command. That keeps
 * focus and open submenus through a re-render.
 */
export class Spares {
  readonly #byKey = new Map<string, NSMenuItem[]>();
  readonly #hadNamesakes = new Set<NSMenuItem[]>();
  #count: number;

  constructor(items: NSMenuItem[]) {
    this.#count = items.length;
    for (const item of items) {
      // As it was declared, since a validator may have changed its label.
      const key = keyOf(dataOf(item) ?? item);
      const namesakes = this.#byKey.get(key);
      if (namesakes) namesakes.push(item);
      else this.#byKey.set(key, [item]);
    }
  }

  get isEmpty(): boolean {
    return !this.#count;
  }

  take(entry: MenuItemData): NSMenuItem | undefined {
    const items = this.#byKey.get(keyOf(entry)) ?? [];
    const thing = entry.representedObject ?? null;
    // An object may be made anew for each render, so it tells only namesakes apart.
    const isSame = (item: NSMenuItem): boolean =>
      item.representedObject === thing ||
      !!entry.id ||
      (items.length === 1 && Object(thing) === thing && !this.#hadNamesakes.has(items));
    if (items.length > 1) this.#hadNamesakes.add(items);
    const at = items.findIndex(isSame);
    if (at >= 0) this.#count--;
    return at < 0 ? undefined : items.splice(at, 1)[0];
  }
}
