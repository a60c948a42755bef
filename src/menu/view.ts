import { setAttribute } from '../dom/reflect.js';
import { validate } from './command.js';
import type { Source } from './item-list.js';
import { drawItem, type RowLayout } from './item-row.js';
import type { NSMenuBase } from './menu-base.js';
import type { NSMenuItem } from './menu-item.js';
import { Rows } from './rows.js';
import type { Tracker } from './tracker.js';

export const sourceOf = (items: NSMenuItem[]): Source => ({
  entries: items,
  itemAt: (index) => items[index]!,
  indexOf: (item) => items.indexOf(item),
});

/** What a menu or a bar has on screen: its rows, and which of them is highlighted. */
export abstract class MenuView<Menu extends NSMenuBase = NSMenuBase> {
  /** The tracker that the menu is part of while it shows. */
  tracker: Tracker | null = null;
  highlighted: NSMenuItem | null = null;
  /** Stands in for the menu's own list, where a bar has folded titles away. */
  borrowed: Source | null = null;

  protected readonly menu: Menu;
  /** The items that are assigned to the slot. */
  protected drawn: NSMenuItem[] = [];
  #rows: Rows | null = null;
  /** Validating a row once for each showing keeps scrolling cheap. */
  #validated = new WeakSet<NSMenuItem>();

  constructor(menu: Menu) {
    this.menu = menu;
  }

  abstract get isShown(): boolean;

  /** Brings the screen up to date with the list. */
  abstract draw(): void;

  /** Makes sure that a row is drawn and in view. */
  abstract reveal(row: number): void;

  get source(): Source {
    return this.borrowed ?? this.menu.list;
  }

  get rows(): Rows {
    const { entries } = this.source;
    return (this.#rows ??= new Rows(entries, !!this.tracker?.showsAlternates));
  }

  /** The highlighted row, or -1. */
  get currentRow(): number {
    return this.highlighted ? this.rowOf(this.highlighted) : -1;
  }

  rowOf(item: NSMenuItem): number {
    return this.rows.rowOf(this.source.indexOf(item));
  }

  itemAt(row: number): NSMenuItem {
    return this.source.itemAt(this.rows.indexAt(row));
  }

  forgetRows(): void {
    this.#rows = null;
  }

  /** Has every row validated again when it is next drawn. */
  forgetValidation(): void {
    this.#validated = new WeakSet();
  }

  setHighlighted(item: NSMenuItem | null): void {
    this.highlighted?.row?.setHighlighted(false);
    this.highlighted = item;
    item?.row?.setHighlighted(true);
  }

  /** Validates and draws the rows from `start` up to `end`, and returns their items. */
  protected drawRows(start: number, end: number, layout: RowLayout): NSMenuItem[] {
    const { rows } = this;
    const items = Array.from({ length: end - start }, (_, at) => this.itemAt(start + at));
    for (const item of items) {
      if (this.#validated.has(item)) continue;
      this.#validated.add(item);
      validate(item, this.tracker?.origin);
    }
    items.forEach((item, at) => {
      const isCommand = rows.isCommand(start + at);
      drawItem(item, layout);
      setAttribute(item, 'aria-posinset', isCommand ? rows.positionOf(start + at) : null);
      setAttribute(item, 'aria-setsize', isCommand ? rows.commandCount : null);
      // Screen readers skip over a header in a menu, so its items repeat it.
      setAttribute(item, 'aria-description', isCommand ? rows.sectionOf(start + at) : null);
    });
    return items;
  }

  protected assign(slot: HTMLSlotElement, items: NSMenuItem[]): void {
    const isSame =
      items.length === this.drawn.length && items.every((each, at) => each === this.drawn[at]);
    this.drawn = items;
    if (!isSame) slot.assign(...items);
  }
}
