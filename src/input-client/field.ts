import { isTextControl, select, selectionIn } from '../dom/text-field.js';
import { activeElement } from '../dom/tree.js';
import type { TextRange } from '../input-methods/protocol.js';

export const textOf = (field: HTMLElement): string =>
  isTextControl(field) ? field.value : field.textContent;

export function selectedRangeOf(field: HTMLElement): TextRange {
  if (isTextControl(field)) {
    // An email input does not tell where its caret is.
    const location = field.selectionStart ?? field.value.length;
    return { location, length: (field.selectionEnd ?? location) - location };
  }
  const range = selectionIn(field) ?? new Range();
  const { length } = `${range}`;
  range.setStart(field, 0);
  return { location: `${range}`.length - length, length };
}

export function selectRange(field: HTMLElement, { location, length }: TextRange): void {
  if (isTextControl(field)) {
    if (field.selectionStart !== null) field.setSelectionRange(location, location + length);
    // With no offsets to go by, what is replaced is taken to end at the caret.
    else for (; length; length--) getSelection()!.modify('extend', 'backward', 'character');
    return;
  }
  const pointAt = (offset: number, slack: number): [Node, number] => {
    const walker = document.createTreeWalker(field, NodeFilter.SHOW_TEXT);
    for (let node; (node = walker.nextNode() as Text | null); offset -= node.length) {
      if (offset < node.length + slack) return [node, offset];
    }
    return [field, field.childNodes.length];
  };
  getSelection()!.setBaseAndExtent(
    ...pointAt(location, length ? 0 : 1),
    ...pointAt(location + length, 1),
  );
}

/** Setting the selection, even to what it is, makes the browser start a new undo step. */
function endUndoStep(field: HTMLElement): void {
  if (isTextControl(field)) return selectRange(field, selectedRangeOf(field));
  const range = selectionIn(field);
  if (range) select(range);
}

/** Replaces the selection with as much of `data` as `maxlength` allows, and returns that much. */
export function insertInto(field: HTMLElement, data: string): string {
  const before = textOf(field);
  const { location, length } = selectedRangeOf(field);
  const limit = isTextControl(field) ? field.maxLength : -1;
  if (limit >= 0)
    data = data.slice(0, Math.max(0, limit - before.length + length)).replace(/\p{Cs}$/u, '');
  if (!data) return data;

  endUndoStep(field);
  // The browser's own editing keeps undo, but goes to whichever field has focus.
  const isDone =
    (activeElement() ?? field) === field &&
    field.isConnected &&
    document.execCommand('insertText', false, data);
  if (isDone) {
    if (activeElement()) endUndoStep(field);
    return data;
  }
  const range = selectionIn(field);
  if (!isTextControl(field)) {
    if (range) range.insertNode(new Text(data));
    else field.append(data);
  } else if (field.selectionStart === null) field.value += data;
  else field.setRangeText(data, location, location + length, 'end');
  field.dispatchEvent(
    new InputEvent('input', { data, inputType: 'insertText', bubbles: true, composed: true }),
  );
  return data;
}

/** Does what the browser would have done for a key that had to wait, and was then declined. */
export function replayKey(field: HTMLElement, key: string, text: string): void {
  const direction = /^Arrow(Left|Right)$/.exec(key)?.[1];
  if (text) insertInto(field, text);
  else if (field !== activeElement()) return;
  else if (direction) getSelection()!.modify('move', direction.toLowerCase(), 'character');
  else if (key === 'Enter' && field instanceof HTMLInputElement) field.form?.requestSubmit();
  else
    document.execCommand(
      { Enter: 'insertLineBreak', Backspace: 'delete', Delete: 'forwardDelete' }[key] ?? '',
    );
}
