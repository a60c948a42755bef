import { singleton } from '../dom/singleton.js';

export const userShortcuts = singleton('user-shortcuts', () => ({
  isUsed: true,
  /** What the user chose, by command. Null is no shortcut. */
  choices: new Map<string, string | null>(),
}));
