import { redrawAll } from '../dom/redraw.js';
import { singleton } from '../dom/singleton.js';
import { textFieldOf } from '../dom/text-field.js';
import { originOf } from '../dom/tree.js';

const page = singleton('keyboard', () => ({ isInUse: false }));

const isTouchScreen = (): boolean => !!globalThis.matchMedia?.('(pointer: coarse)').matches;

/** False on a touch screen until a keyboard has been used. */
export const showsShortcuts = (): boolean => page.isInUse || !isTouchScreen();

/** A soft keyboard only types into fields. */
export function noteKeyboard(event: KeyboardEvent): void {
  if (page.isInUse || !event.isTrusted || !event.code) return;
  if (!event.ctrlKey && !event.metaKey && textFieldOf(originOf(event))) return;
  page.isInUse = true;
  if (isTouchScreen()) redrawAll();
}
