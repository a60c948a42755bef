import { labelOf } from '../commands/inherit.js';
import type { NSMenuItem } from '../menu/menu-item.js';
import { type Entry, submenuOf } from '../menu/model/entry.js';
import type { ItemList } from '../menu/model/item-list.js';

const valueOfEntry = (entry: Entry): string => entry.value ?? labelOf(entry);

export const isOption = (entry: Entry): boolean =>
  !entry.separator && !entry.header && !submenuOf(entry);

/** Which item of a menu is chosen, kept true to a value as the items come and go. */
export class Choice {
  /** Undefined until a value is asked for, and then the first item serves, as in a `<select>`. */
  #wanted: string | null | undefined;
  #item: NSMenuItem | null = null;

  get wanted(): string | null | undefined {
    return this.#wanted;
  }
  set wanted(value: string | null | undefined) {
    // Of two items with one value, the one that is chosen stays so.
    if (this.#item?.value !== value) this.#item = null;
    this.#wanted = value;
  }

  choose(item: NSMenuItem): void {
    this.#item = item;
    this.#wanted = item.value;
  }

  /** The chosen item, which is the only entry that has to be made an element. */
  itemIn(list: ItemList): NSMenuItem | null {
    const item = this.#item;
    const wanted = this.#wanted;
    if (item && wanted !== undefined && list.indexOf(item) >= 0) {
      // A label is not what an item is, so a new one leaves it chosen.
      if (!item.hasAttribute('value')) this.#wanted = item.value;
      if (item.value === this.#wanted) return item;
    }
    const index = list.entries.findIndex((entry) =>
      wanted === undefined
        ? isOption(entry) && !entry.disabled && !entry.hidden
        : valueOfEntry(entry) === wanted && isOption(entry),
    );
    return (this.#item = index < 0 ? null : list.itemAt(index));
  }
}
