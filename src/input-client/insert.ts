import { askToEdit, endUndoStep, execute } from '../dom/edit.js';
import { submitImplicitly } from '../dom/implicit-submit.js';
import {
  announceSelection,
  type EditContext,
  editContextOf,
  isConduit,
  isTextControl,
  selectionIn,
} from '../dom/text-field.js';
import { activeElement } from '../dom/tree.js';
import type { TextRange } from '../input-methods/protocol.js';
import { offerToEditor } from '../keys/offer.js';
import { selectedRangeOf, showsOwnValue, textOf } from './field.js';

declare const TextUpdateEvent: new (type: string, init: object) => Event;

/** The `inputType` and the command of each key that edits without typing. */
const EDITS: Record<string, [inputType: string, command: string]> = {
  Enter: ['insertLineBreak', 'insertLineBreak'],
  Backspace: ['deleteContentBackward', 'delete'],
  Delete: ['deleteContentForward', 'forwardDelete'],
};

/** Replaces the selection with as much of `data` as `maxlength` allows, and returns that much. */
export function insertInto(field: HTMLElement, data: string): string {
  const range = selectedRangeOf(field);
  const limit = isTextControl(field) ? field.maxLength : -1;
  if (limit >= 0) {
    const room = Math.max(0, limit - textOf(field).length + selectedLengthOf(field));
    data = data.slice(0, room).replace(/\p{Cs}$/u, '');
  }
  if (!data) return data;

  if (!isTextControl(field)) announceSelection(field);
  if (!askToEdit(field, 'insertText', { data })) return data;
  const context = editContextOf(field);
  if (context) updateContext(context, range, data);
  else if (isConduit(field) || !insertByBrowser(field, data)) insertByHand(field, range, data);
  // A key that was waiting comes next, before an editor's observers would have had their turn.
  if (!isTextControl(field)) announceSelection(field);
  return data;
}

/** An email input has no offsets, but the page's selection has its text. */
const selectedLengthOf = (field: HTMLElement): number =>
  isTextControl(field) && field.selectionStart === null
    ? `${getSelection()}`.length
    : selectedRangeOf(field).length;

/** The browser's own editing keeps undo, but goes to whichever field has focus. */
function insertByBrowser(field: HTMLElement, data: string): boolean {
  if ((activeElement() ?? field) !== field || !field.isConnected) return false;
  endUndoStep(field);
  const isDone = execute(field, 'insertText', data);
  if (isDone && activeElement()) endUndoStep(field);
  return isDone;
}

function insertByHand(field: HTMLElement, { location, length }: TextRange, data: string): void {
  if (!isTextControl(field)) {
    const range = selectionIn(field);
    if (range) range.insertNode(new Text(data));
    else field.append(data);
  } else if (field.selectionStart === null) field.value += data;
  else field.setRangeText(data, location, location + length, 'end');
  // While any key is down, a terminal takes a composed event for that key's echo, and drops it.
  const init = { data, inputType: 'insertText', bubbles: true, composed: !isConduit(field) };
  field.dispatchEvent(new InputEvent('input', init));
}

/** Does to an `EditContext` what the browser does for a system input method. */
function updateContext(context: EditContext, { location, length }: TextRange, text: string): void {
  const caret = location + text.length;
  context.updateText(location, location + length, text);
  context.updateSelection(caret, caret);
  context.dispatchEvent(
    new TextUpdateEvent('textupdate', {
      text,
      updateRangeStart: location,
      updateRangeEnd: location + length,
      selectionStart: caret,
      selectionEnd: caret,
    }),
  );
}

/** Does what the editor or the browser would have done for a key that had to wait, and was then declined. */
export function replayKey(field: HTMLElement, event: KeyboardEvent, text: string): void {
  if (text) return void insertInto(field, text);
  if (field !== activeElement() || !(showsOwnValue(field) || offerToEditor(field, event))) return;
  const direction = /^Arrow(Left|Right)$/.exec(event.key)?.[1];
  const [inputType, command] = EDITS[event.key] ?? [];
  if (direction) getSelection()!.modify('move', direction.toLowerCase(), 'character');
  else if (event.key === 'Enter' && field instanceof HTMLInputElement) submitImplicitly(field.form);
  else if (inputType && command && askToEdit(field, inputType)) execute(field, command);
}
