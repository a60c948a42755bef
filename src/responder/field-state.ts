import { singleton } from '../dom/singleton.js';
import { isTextControl, select, selectionIn, textFieldOf } from '../dom/text-field.js';
import { activeElement } from '../dom/tree.js';

/** What browsers tell about a field only while it has focus. */
interface FieldState {
  /** The selection in editable content. Text controls keep their own. */
  range: Range | null;
  hasSelection: boolean;
  undo: boolean;
  redo: boolean;
}

const saved = singleton('fields', () => new WeakMap<Element, FieldState>());
/** Fields whose state was saved ahead of the blur that is coming. */
const savedAhead = singleton('fields-ahead', () => new WeakSet<Element>());

function read(field: HTMLElement): FieldState {
  const range = isTextControl(field) ? null : selectionIn(field);
  return {
    range,
    // Email and number inputs have no selectionStart, so only the browser knows.
    hasSelection: range ? !range.collapsed : isTextControl(field) && `${getSelection()}` !== '',
    undo: document.queryCommandEnabled('undo'),
    redo: document.queryCommandEnabled('redo'),
  };
}

/** Remembers a field's state as focus leaves it. A reading taken ahead of the blur is the truer. */
export function saveFieldState(element: HTMLElement, isAhead = true): void {
  const field = textFieldOf(element);
  if (!field) return;
  if (isAhead) savedAhead.add(field);
  else if (savedAhead.delete(field)) return;
  saved.set(field, read(field));
}

export function fieldState(field: HTMLElement): FieldState {
  const state = (field !== activeElement() && saved.get(field)) || read(field);
  return isTextControl(field) && field.selectionStart !== null
    ? { ...state, hasSelection: field.selectionStart !== field.selectionEnd }
    : state;
}

export function focusWithSelection(element: HTMLElement): void {
  savedAhead.delete(element);
  if (element === activeElement()) return;
  const range = element.isContentEditable && (selectionIn(element) ?? saved.get(element)?.range);
  element.focus({ preventScroll: true });
  if (range && element.contains(range.startContainer)) select(range);
}
