import { spellShortcut } from '../keys/display.js';
import { editingActionOf, strokeOf, strokesOf } from '../keys/match.js';
import { isApple, MOD, physicalModifiers } from '../keys/modifiers.js';
import { parseShortcut, type Shortcut, tryParseShortcut } from '../keys/parse.js';

const RESERVED =
  'Mod+N Mod+T Mod+W Mod+Q Mod+Shift+N Mod+Shift+T Mod+Shift+W Ctrl+Tab Ctrl+Shift+Tab Ctrl+PageUp Ctrl+PageDown';
const RESERVED_ON_APPLE = 'Mod+H Mod+M Mod+Tab Mod+Space';
const RESERVED_ELSEWHERE = 'Alt+F4 Ctrl+F4 Alt+Tab';

/** Whether browsers, or the system, have their own use for these keys. */
export function isReserved(shortcut: Shortcut): boolean {
  const all = `${RESERVED} ${isApple() ? RESERVED_ON_APPLE : RESERVED_ELSEWHERE}`.split(' ');
  return (
    !!editingActionOf([strokeOf(shortcut)]) ||
    all.some((each) => strokeOf(parseShortcut(each)) === strokeOf(shortcut))
  );
}

/** The shortcut that a key press makes, in the spelling that holds on most layouts and platforms. */
export function shortcutFrom(event: KeyboardEvent): Shortcut | null {
  const [mask = 0, key = ''] = strokesOf(event).at(-1)?.split(' ') ?? [];
  const command = physicalModifiers(MOD);
  const modifiers = +mask & command ? (+mask & ~command) | MOD : +mask;
  return tryParseShortcut(spellShortcut({ key, modifiers }));
}
