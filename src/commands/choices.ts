import { singleton } from '../dom/singleton.js';
import { type Shortcut, tryParseShortcut } from '../keys/parse.js';
import { actionName } from '../responder/protocol.js';
import type { Declaration } from './command.js';

export const userShortcuts = singleton('user-shortcuts', () => ({
  isUsed: true,
  /** What the user chose, by command. Null is no shortcut. */
  choices: new Map<string, string | null>(),
}));

/** What the user's choices know a command by, which no translation or reordering changes. May be empty. */
export function commandKey({ id, action, tag, target, representedObject }: Declaration): string {
  if (id) return `#${id}`;
  // Items that stand for things, such as recent files, share one action.
  if (!action || (representedObject ?? null) !== null) return '';
  return (
    actionName(action) + (tag ? `:${tag}` : '') + (typeof target === 'string' ? `@${target}` : '')
  );
}

/** The shortcut that the user gave a command: null for none, and undefined if they made no choice. */
export function userChoiceFor(declared: Declaration): string | null | undefined {
  const { choices } = userShortcuts;
  return choices.size && commandKey(declared) ? choices.get(commandKey(declared)) : undefined;
}

/** The shortcut that is in force. */
export function shortcutOf(declared: Declaration): Shortcut | null {
  const choice = userShortcuts.isUsed ? userChoiceFor(declared) : undefined;
  return tryParseShortcut(choice === undefined ? declared.shortcut : (choice ?? ''));
}
