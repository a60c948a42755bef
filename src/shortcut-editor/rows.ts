import { strokeOf } from '../keys/match.js';
import { type Shortcut, tryParseShortcut } from '../keys/parse.js';
import { userShortcuts } from '../keys/user-shortcuts.js';
import { listCommands } from '../menu/commands.js';
import { commandKey } from '../menu/entry.js';
import type { NSMenuBase } from '../menu/menu-base.js';

export interface Row {
  /** Empty for a command that cannot be given a shortcut, though its own can be in the way. */
  command: string;
  label: string;
  trail: string;
  /** The app's own shortcut, and the one in force. */
  original: Shortcut | null;
  shortcut: Shortcut | null;
  isChanged: boolean;
}

/** A row for each command, however many items it has. */
export function rowsOf(menu: NSMenuBase | null): Row[] {
  const seen = new Set<string>();
  return listCommands(menu).commands.flatMap(({ entry, trail }) => {
    const command = commandKey(entry);
    const original = tryParseShortcut(entry.shortcut);
    const choice = userShortcuts.choices.get(command);
    if (command ? seen.has(command) : !original) return [];
    seen.add(command);
    const isChanged = choice !== undefined;
    return {
      command,
      label: entry.label!,
      trail,
      original,
      isChanged,
      shortcut: isChanged ? tryParseShortcut(choice ?? '') : original,
    };
  });
}

export const isSame = (a: Shortcut | null, b: Shortcut | null): boolean =>
  (a && strokeOf(a)) === (b && strokeOf(b));

/** The other rows that have this shortcut. An app may share one among commands on purpose. */
export function rivalsOf(row: Row, shortcut: Shortcut | null, rows: Row[]): Row[] {
  const isOwn = isSame(shortcut, row.original);
  return shortcut
    ? rows.filter(
        (each) =>
          each.command !== row.command &&
          (each.isChanged || !isOwn) &&
          isSame(each.shortcut, shortcut),
      )
    : [];
}
