import { childrenOfKind } from '../../dom/kind.js';
import { warn } from '../../dom/report.js';
import type { NSMenuBase } from '../menu-base.js';
import type { NSMenuItem } from '../menu-item.js';
import type { MenuItemData } from '../types.js';
import { type Change, Changes } from './changes.js';
import { applyData, type Entry } from './entry.js';
import { isItem, isMenuOrBar } from './kinds.js';
import { listOf, setList } from './lists.js';

/** The entries that a view draws. */
export interface Entries {
  readonly entries: readonly Entry[];
  itemAt(index: number): NSMenuItem;
  indexOf(item: NSMenuItem): number;
}

export interface ListObserver {
  /** The rows are no longer the same ones. */
  didRestructure(): void;
  needsRedraw(): void;
}

/** The element that each entry of `items` has become. */
const madeFrom = new WeakMap<Entry, NSMenuItem>();

/** A menu's entries, in either form, kept in step with the DOM. */
export class ItemList implements Entries {
  observer: ListObserver | null = null;

  readonly #menu: NSMenuBase;
  readonly #changes: Changes;
  readonly #mutations = new MutationObserver((records) => this.#reconcile(records));
  /** Null until someone looks, so that a menu which is never used costs nothing. */
  #entries: Entry[] | null = null;
  #form: 'markup' | 'data' = 'markup';
  /** Whether the first children have arrived, after which changes to the DOM post events. */
  #isSettled = false;
  #edition = 0;

  constructor(menu: NSMenuBase) {
    this.#menu = menu;
    this.#changes = new Changes(menu);
    setList(menu, this);
  }

  get entries(): readonly Entry[] {
    return this.sync();
  }

  /** Goes up whenever the commands here or in a submenu, or their shortcuts, may have changed. */
  get edition(): number {
    this.sync();
    return this.#edition;
  }

  /** While false, changes are neither drawn nor posted. */
  get postsChanges(): boolean {
    return this.#changes.isEnabled;
  }
  set postsChanges(isEnabled: boolean) {
    this.sync();
    if (isEnabled) this.observer?.needsRedraw();
    this.#changes.isEnabled = isEnabled;
  }

  /** An item looks different. */
  noteChange(item: NSMenuItem): void {
    const index = this.indexOf(item);
    if (index < 0) return;
    item.isStale = true;
    this.redraw();
    this.#changes.note('change', index);
  }

  /** The rows are no longer the same ones. */
  restructure(): void {
    this.observer?.didRestructure();
    this.noteNewCommands();
    this.redraw();
  }

  noteNewCommands(): void {
    this.#edition++;
    const { supermenu } = this.#menu;
    if (supermenu) listOf(supermenu).noteNewCommands();
  }

  redraw(): void {
    if (this.postsChanges) this.observer?.needsRedraw();
  }

  settle(): void {
    this.sync();
    this.#isSettled = true;
  }

  itemAt(index: number): NSMenuItem {
    const entries = this.sync();
    const entry = entries[index]!;
    if (isItem(entry)) return entry;
    const item = applyData(document.createElement('ns-menu-item'), entry);
    entries[index] = this.#adopt(item, index);
    madeFrom.set(entry, item);
    // Slots show rows in the order that they are assigned, so its place among the children is free.
    this.#quietly(() => this.#menu.append(item));
    return item;
  }

  /** An entry as an element, wherever it is by now. Null if it has left the list. */
  itemFor(entry: Entry): NSMenuItem | null {
    const item = isItem(entry) ? entry : madeFrom.get(entry);
    const index = item ? this.indexOf(item) : this.sync().indexOf(entry);
    return index < 0 ? null : this.itemAt(index);
  }

  indexOf(item: NSMenuItem): number {
    const entries = this.sync();
    if (item?.owner !== this.#menu) return -1;
    if (entries[item.indexHint] !== item) {
      entries.forEach((entry, index) => isItem(entry) && (entry.indexHint = index));
    }
    return item.indexHint;
  }

  insert(item: NSMenuItem, index: number): void {
    const entries = this.sync();
    const next = entries[index];
    entries.splice(index, 0, this.#adopt(item, index));
    this.#quietly(() => this.#menu.insertBefore(item, isItem(next) ? next : null));
    this.#note('add', index);
  }

  remove(index: number): void {
    const [entry] = this.sync().splice(index, 1);
    if (isItem(entry)) {
      this.#release(entry);
      this.#quietly(() => entry.remove());
    }
    this.#note('remove', index);
  }

  /** Grows the list with blank entries, or cuts it short. */
  resize(count: number): void {
    const entries = this.sync();
    if (!entries.length) this.#form = 'data';
    while (entries.length > count) this.remove(entries.length - 1);
    while (entries.length < count) {
      if (this.#form === 'markup')
        this.insert(document.createElement('ns-menu-item'), entries.length);
      else this.#note('add', entries.push({}) - 1);
    }
  }

  /** Replaces every entry with checked data, or for null goes back to the author's children. */
  load(data: MenuItemData[] | null): void {
    const old = this.sync().filter(isItem);
    const hadData = this.#form === 'data';
    if (!data && !hadData) return;
    if (!hadData && old.length)
      warn(`<${this.#menu.localName}> shows its items, not its children.`);
    for (const item of old) this.#release(item);

    // Keeping an element for its successor keeps focus and open submenus through a re-render.
    const keyOf = (entry: Entry): string => entry.id || entry.label || '';
    const spare = new Map(hadData ? old.map((item) => [keyOf(item), item]) : []);
    const entries: Entry[] = data ?? [];
    for (let index = 0; index < entries.length && spare.size; index++) {
      const key = keyOf(entries[index]!);
      const item = spare.get(key);
      if (!item) continue;
      spare.delete(key);
      entries[index] = this.#adopt(applyData(item, data![index]!), index);
    }
    if (hadData) this.#quietly(() => old.forEach((item) => item.owner || item.remove()));
    this.#form = data ? 'data' : 'markup';
    this.#entries = data;
    this.restructure();
  }

  #note(change: Change, index: number): void {
    this.restructure();
    this.#changes.note(change, index);
  }

  #adopt(item: NSMenuItem, index: number): NSMenuItem {
    item.owner = this.#menu;
    item.indexHint = index;
    return item;
  }

  #release(item: NSMenuItem): void {
    // The menu that it moved to may have noticed first.
    if (item.owner === this.#menu) item.owner = null;
  }

  /** Changes the DOM without hearing of it again. */
  #quietly(change: () => void): void {
    change();
    this.#mutations.takeRecords();
  }

  #children(): NSMenuItem[] {
    return childrenOfKind(this.#menu, 'ns-menu-item');
  }

  /** Takes in the changes to the DOM that the observer has yet to deliver. */
  sync(): Entry[] {
    if (this.#entries) {
      const records = this.#mutations.takeRecords();
      if (records.length) this.#reconcile(records);
    }
    if (!this.#entries) {
      this.#entries = this.#children().map((item, index) => this.#adopt(item, index));
      this.#mutations.observe(this.#menu, { childList: true, characterData: true, subtree: true });
    }
    return this.#entries;
  }

  #reconcile(records: MutationRecord[]): void {
    if (!this.#entries) return;
    const menu = this.#menu;
    const touched = new Set<NSMenuItem>();
    const edited = new Set<NSMenuItem>();
    for (const { target, addedNodes, removedNodes } of records) {
      if (target === menu) {
        for (const node of [...removedNodes, ...addedNodes]) if (isItem(node)) touched.add(node);
        continue;
      }
      let node: Node | null = target;
      while (node && !isItem(node) && !isMenuOrBar(node)) node = node.parentNode;
      if (isItem(node) && node.parentNode === menu) edited.add(node);
    }
    const { removed, added } = this.#apply(this.#entries, touched);
    const changes = this.#changes;
    this.noteNewCommands();
    if (touched.size) this.restructure();
    for (const item of edited) item.isStale = true;
    if (!this.#isSettled || document.readyState === 'loading') return this.redraw();
    // Queued together, so that a listener which edits the menu posts its own events after these.
    changes.together(() => {
      for (const index of removed) changes.note('remove', index);
      for (const index of added) changes.note('add', index);
      for (const item of edited) if (!touched.has(item)) menu.itemChanged(item);
    });
  }

  /** Brings `entries` up to date, and returns the indexes that replay it: removals, then additions. */
  #apply(entries: Entry[], touched: Set<NSMenuItem>): { removed: number[]; added: number[] } {
    const removed: number[] = [];
    const added: number[] = [];
    const isNew = [...touched].every((item) => item.indexHint < 0);
    if (!isNew) {
      const kept = entries.filter((entry, index) => {
        const isGone = touched.has(entry as NSMenuItem);
        if (isGone) removed.push(index);
        return !isGone;
      });
      entries.length = 0;
      for (const entry of kept) entries.push(entry);
      for (const item of touched) this.#release(item);
    }

    const present = [...touched].filter((item) => item.parentNode === this.#menu);
    // Appending is the common case, and must not cost a pass over the whole list.
    let last = this.#menu.lastElementChild;
    const isAppended = present.toReversed().every((item) => {
      const isLast = item === last;
      last = item.previousElementSibling;
      return isLast;
    });
    if (isAppended || this.#form === 'data') {
      for (const item of present) added.push(entries.push(this.#adopt(item, entries.length)) - 1);
    } else {
      this.#children().forEach((item, index) => {
        entries[index] = this.#adopt(item, index);
        if (touched.has(item)) added.push(index);
      });
    }
    return { removed: removed.reverse(), added };
  }
}
