import type { NSMenuItem } from '../menu-item.js';
import type { Entry } from './entry.js';
import { isItem } from './kinds.js';

/**
 * Only some entries of `items` are elements, in no order, so a neighbour in the DOM says nothing by
 * itself. With a comment after each, and one before them all, `before` and `after` can be told apart.
 */
export class Markers {
  readonly #menu: Element;
  readonly #start = new Comment();
  readonly #byItem = new WeakMap<NSMenuItem, Comment>();
  readonly #items = new WeakMap<Node, NSMenuItem>();

  constructor(menu: Element) {
    this.#menu = menu;
  }

  markStart(): void {
    if (this.#menu.firstChild !== this.#start) this.#menu.prepend(this.#start);
  }

  unmarkStart(): void {
    this.#start.remove();
  }

  mark(item: NSMenuItem): void {
    const marker = this.#byItem.get(item) ?? new Comment();
    this.#byItem.set(item, marker);
    this.#items.set(marker, item);
    if (item.nextSibling !== marker) item.after(marker);
  }

  unmark(item: NSMenuItem): void {
    this.#byItem.get(item)?.remove();
  }

  /** `entries`, with the items that the author has just added, moved or removed where they belong. */
  merge(entries: readonly Entry[], touched: Set<NSMenuItem>): Entry[] {
    const known = new Set<unknown>(entries);
    /** Each run of touched children, by the marker or the untouched item that follows it. */
    const runs = new Map<unknown, NSMenuItem[]>();
    let run: NSMenuItem[] = [];
    for (let node = this.#menu.firstChild; node; node = node.nextSibling) {
      if (touched.has(node as NSMenuItem)) {
        run.push(node as NSMenuItem);
      } else if (node === this.#start || known.has(this.#items.get(node) ?? node)) {
        runs.set(node, run);
        run = [];
      }
    }
    const merged = [
      ...(runs.get(this.#start) ?? []),
      ...entries.flatMap((entry) => [
        ...(runs.get(entry) ?? []),
        ...(touched.has(entry as NSMenuItem) ? [] : [entry]),
        ...(runs.get(this.#byItem.get(entry as NSMenuItem)) ?? []),
      ]),
      ...run,
    ];
    for (const item of touched) this.unmark(item);
    for (const entry of merged) if (isItem(entry)) this.mark(entry);
    this.markStart();
    return merged;
  }
}
