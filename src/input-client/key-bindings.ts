import type { InputMethod } from '../input-methods/protocol.js';
import { isAltCharacter, strokeOf, strokesOf } from '../keys/match.js';
import { heldModifiers, SHIFT } from '../keys/modifiers.js';
import { isCharacter, parseShortcut } from '../keys/parse.js';

const STANDARD: Record<string, string> = {
  Enter: 'insertNewline',
  Backspace: 'deleteBackward',
  Delete: 'deleteForward',
  Escape: 'cancelOperation',
  Tab: 'insertTab',
  Home: 'moveToBeginningOfLine',
  End: 'moveToEndOfLine',
  PageUp: 'pageUp',
  PageDown: 'pageDown',
};

/** The character that a key press types, or an empty string. */
export function typedText(event: KeyboardEvent): string {
  const types = !(heldModifiers(event) & ~SHIFT) || isAltCharacter(event);
  return types && isCharacter(event.key) ? event.key : '';
}

/** A capital implies Shift, which soft keyboards and remote desktops may not report. */
export function modifiersOf(event: KeyboardEvent): number {
  const isCapital = /^[A-Z]$/.test(event.key) && !event.getModifierState('CapsLock');
  return heldModifiers(event) | (isCapital ? SHIFT : 0);
}

/** Each key is matched against every binding, so each binding is parsed only once. */
const boundStrokes = new Map<string, string>();

function strokeFor(keys: string): string {
  if (!boundStrokes.has(keys)) boundStrokes.set(keys, strokeOf(parseShortcut(keys)));
  return boundStrokes.get(keys)!;
}

/** The selector that a key press is bound to, by the method or by the standard bindings. */
export function selectorFor(
  event: KeyboardEvent,
  { keyBindings = {} }: InputMethod,
): string | undefined {
  const strokes = strokesOf(event);
  const own = Object.keys(keyBindings).find((keys) => strokes.includes(strokeFor(keys)));
  if (own) return keyBindings[own]!.replace(/:$/, '');
  if (heldModifiers(event) & ~SHIFT) return undefined;
  const { key, shiftKey } = event;
  const selector = key.startsWith('Arrow') ? `move${key.slice(5)}` : STANDARD[key];
  if (shiftKey && event.code === 'Tab') return 'insertBacktab';
  return shiftKey && selector?.startsWith('move') ? `${selector}AndModifySelection` : selector;
}

/** The key presses that an edit from a soft keyboard stands for, which sends none of its own. */
export function softKeys({ inputType, data }: InputEvent): KeyboardEvent[] {
  const named = /^insert(LineBreak|Paragraph)$/.test(inputType)
    ? ['Enter']
    : inputType === 'deleteContentBackward'
      ? ['Backspace']
      : [];
  return (inputType === 'insertText' ? [...(data ?? '')] : named).map((key) => {
    const code = /^[a-z]$/i.test(key)
      ? `Key${key.toUpperCase()}`
      : key === ' '
        ? 'Space'
        : (named[0] ?? '');
    return new KeyboardEvent('keydown', { key, code });
  });
}
