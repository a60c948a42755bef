import { displayShortcut } from '../../keys/display.js';
import { CONTROL, META, physicalModifiers, SHIFT } from '../../keys/modifiers.js';
import { parseShortcut } from '../../keys/parse.js';

/** The editing actions, and the keys that every platform has for them. */
const KEYS = {
  undo: 'Mod+Z',
  redo: 'Mod+Shift+Z',
  cut: 'Mod+X',
  copy: 'Mod+C',
  paste: 'Mod+V',
  delete: 'Backspace',
  selectAll: 'Mod+A',
};

export type EditingAction = keyof typeof KEYS;

export const isEditingAction = (action: string): action is EditingAction =>
  Object.hasOwn(KEYS, action);

export const keysFor = (action: EditingAction): string =>
  displayShortcut(parseShortcut(KEYS[action]));

export function keyPressFor(action: EditingAction): KeyboardEventInit {
  const { key, modifiers } = parseShortcut(KEYS[action]);
  if (key === 'Backspace') return { key, code: key, keyCode: 8 };
  const held = physicalModifiers(modifiers);
  const capital = key.toUpperCase();
  return {
    key: held & SHIFT ? capital : key,
    code: `Key${capital}`,
    keyCode: capital.charCodeAt(0),
    ctrlKey: !!(held & CONTROL),
    metaKey: !!(held & META),
    shiftKey: !!(held & SHIFT),
  };
}
