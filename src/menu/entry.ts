import { type Shortcut, tryParseShortcut } from '../keys/parse.js';
import { userShortcuts } from '../keys/user-shortcuts.js';
import { actionName } from '../responder/protocol.js';
import { ITEM_KEYS } from './item-data.js';
import { isItem } from './kinds.js';
import type { NSMenuBase } from './menu-base.js';
import type { NSMenuItem } from './menu-item.js';
import type { MenuDelegate, MenuItemData } from './types.js';

/** A menu's item: data until it is shown or asked for, then an element. Both have the same keys. */
export type Entry = NSMenuItem | MenuItemData;

/** The indexes that lead from a menu down to one of its entries. */
export type Path = readonly number[];

type ItemKey = keyof typeof ITEM_KEYS;

/** The data that each element was made from, which may hold keys of the author's own. */
const sources = new WeakMap<NSMenuItem, MenuItemData>();

/** Makes `item` say what `data` says. The data has been checked. */
export function applyData(item: NSMenuItem, data: MenuItemData): NSMenuItem {
  const before = sources.has(item) ? describe(item, false) : null;
  sources.set(item, data);
  for (const key in before ? { ...before, ...data } : data) {
    if (!Object.hasOwn(ITEM_KEYS, key)) continue;
    Reflect.set(item, key, data[key as ItemKey] ?? (key === 'id' ? '' : null));
  }
  if (data.items || data.delegate) {
    const submenu = item.submenu ?? item.appendChild(document.createElement('ns-menu'));
    submenu.delegate = data.delegate ?? null;
    submenu.tearOff = !!data.tearOff;
    submenu.list.load([...(data.items ?? [])]);
  } else if (before) {
    item.submenu?.remove();
  }
  return item;
}

let blank: NSMenuItem | undefined;

/** An entry as fresh data, without the values that are defaults. */
export function describe(entry: Entry, isDeep = true): MenuItemData {
  if (!isItem(entry)) {
    return entry.items
      ? { ...entry, items: entry.items.map((each) => describe(each)) }
      : { ...entry };
  }
  blank ??= document.createElement('ns-menu-item');
  const source = sources.get(entry);
  const data: Record<string, unknown> = { ...source };
  for (const key of Object.keys(ITEM_KEYS) as ItemKey[]) {
    // A state of "off" that was spelt out makes the item a checkbox to screen readers.
    const isSet = entry[key] !== blank[key] || (key === 'state' && entry.hasAttribute(key));
    if (isSet) data[key] = entry[key];
    else if (source?.[key] !== blank[key]) delete data[key];
  }
  const { submenu } = entry;
  for (const key of ['items', 'delegate', 'tearOff']) delete data[key];
  if (submenu && isDeep) data.items = submenu.items;
  if (submenu?.delegate) data.delegate = submenu.delegate;
  if (submenu?.tearOff) data.tearOff = true;
  return data;
}

/** What is known of an entry's submenu, without making an element of either. */
export function submenuOf(
  entry: Entry,
): { entries: readonly Entry[]; delegate: MenuDelegate | null } | null {
  if (isItem(entry)) {
    const { submenu } = entry;
    return submenu && { entries: submenu.list.entries, delegate: submenu.delegate };
  }
  const { items, delegate = null } = entry;
  return items || delegate ? { entries: items ?? [], delegate } : null;
}

/** The underlined character, or an empty string. */
export function mnemonicOf(entry: Entry): string {
  const location = entry.mnemonicLocation ?? -1;
  const code = location < 0 ? undefined : entry.label?.codePointAt(location);
  return code ? String.fromCodePoint(code) : '';
}

/** What the user's choices know a command by, which no translation or reordering changes. May be empty. */
export function commandKey({ id, action, tag, target, representedObject }: Entry): string {
  if (id) return `#${id}`;
  // Items that stand for things, such as recent files, share one action.
  if (!action || (representedObject ?? null) !== null) return '';
  return (
    actionName(action) + (tag ? `:${tag}` : '') + (typeof target === 'string' ? `@${target}` : '')
  );
}

/** The shortcut that the user gave an entry: null for none, and undefined if they made no choice. */
export function userChoiceFor(entry: Entry): string | null | undefined {
  const { choices } = userShortcuts;
  return choices.size && commandKey(entry) ? choices.get(commandKey(entry)) : undefined;
}

/** The shortcut that is in force. */
export function shortcutOf(entry: Entry): Shortcut | null {
  const choice = userShortcuts.isUsed ? userChoiceFor(entry) : undefined;
  return tryParseShortcut(choice === undefined ? entry.shortcut : (choice ?? ''));
}

/** The item at the end of a path, made an element if it is not one yet. */
export function itemAtPath(menu: NSMenuBase, path: Path): NSMenuItem | undefined {
  let item: NSMenuItem | undefined;
  for (const index of path) {
    const list = (item ? item.submenu : menu)?.list;
    if (!list?.entries[index]) return undefined;
    item = list.itemAt(index);
  }
  return item;
}
