import { commandKey, userShortcuts } from '../commands/choices.js';
import type { CommandSource } from '../commands/source.js';
import { strokeOf } from '../keys/match.js';
import { type Shortcut, tryParseShortcut } from '../keys/parse.js';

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
export function rowsOf(source: CommandSource | null): Row[] {
  const seen = new Set<string>();
  return (source?.list() ?? []).flatMap(({ declared, trail }) => {
    const command = commandKey(declared);
    const original = tryParseShortcut(declared.shortcut);
    const choice = userShortcuts.choices.get(command);
    if (!declared.label) return [];
    if (command ? seen.has(command) : !original) return [];
    seen.add(command);
    const isChanged = choice !== undefined;
    return {
      command,
      label: declared.label,
      trail,
      original,
      isChanged,
      shortcut: isChanged ? tryParseShortcut(choice ?? '') : original,
    };
  });
}

export const isSame = (a: Shortcut | null, b: Shortcut | null): boolean =>
  (a && strokeOf(a)) === (b && strokeOf(b));

/** Finds the other rows that have a shortcut. An app may share one among commands on purpose. */
export type Rivals = (row: Row, shortcut: Shortcut | null) => Row[];

export function rivalsAmong(rows: Row[]): Rivals {
  const byStroke = new Map<string, Row[]>();
  for (const row of rows) {
    if (!row.shortcut) continue;
    const stroke = strokeOf(row.shortcut);
    if (!byStroke.get(stroke)?.push(row)) byStroke.set(stroke, [row]);
  }
  return (row, shortcut) => {
    const isOwn = isSame(shortcut, row.original);
    return ((shortcut && byStroke.get(strokeOf(shortcut))) || []).filter(
      (each) => each.command !== row.command && (each.isChanged || !isOwn),
    );
  };
}
