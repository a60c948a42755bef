import { SHIFT } from './modifiers.js';
import { isCharacter, lowerCase, parseStroke, type Shortcut, upperCase } from './parse.js';

/** AppKit's view of a shortcut, in which a capital letter stands for Shift with that letter. */
export interface KeyEquivalent {
  key: string;
  mask: number;
}

/** AppKit gives these keys as the characters that they type. */
const CONTROL_CHARACTERS: Record<string, string> = {
  ' ': 'Space',
  '\r': 'Enter',
  '\n': 'Enter',
  '\t': 'Tab',
  '\b': 'Backspace',
  '\x1b': 'Escape',
  '\x7f': 'Delete',
};

export function toKeyEquivalent({ key, modifiers }: Shortcut): KeyEquivalent {
  const capital = upperCase(key);
  return modifiers & SHIFT && capital !== key
    ? { key: capital, mask: modifiers & ~SHIFT }
    : { key: key === 'Space' ? ' ' : key, mask: modifiers };
}

/** Throws a SyntaxError for an unknown key. */
export function fromKeyEquivalent({ key, mask }: KeyEquivalent): Shortcut {
  const shortcut = parseStroke(CONTROL_CHARACTERS[key] ?? key);
  const isCapital = isCharacter(key) && lowerCase(key) !== key;
  return { key: shortcut.key, modifiers: shortcut.modifiers | mask | (isCapital ? SHIFT : 0) };
}
