import { isTextControl, isWritable } from '../dom/text-field.js';
import { fieldState, focusWithSelection } from './field-state.js';

export const isEditingAction = (action: string): boolean =>
  /^(undo|redo|cut|copy|paste|delete|selectAll)$/.test(action);

export function canEdit(field: HTMLElement, action: string): boolean {
  if (field.matches(':disabled')) return false;
  if (action === 'selectAll') return !!(isTextControl(field) ? field.value : field.firstChild);
  if (action !== 'copy' && !isWritable(field)) return false;
  if (action === 'paste') return true;
  const state = fieldState(field);
  if (action === 'undo' || action === 'redo') return state[action];
  const isSecret = field instanceof HTMLInputElement && field.type === 'password';
  return state.hasSelection && (action === 'delete' || !isSecret);
}

/** `execCommand` is the only way to edit that keeps the field's undo history and `input` events. */
export function edit(field: HTMLElement, action: string): void {
  focusWithSelection(field);
  if (action === 'paste') paste(field).catch(reportError);
  else document.execCommand(action);
}

async function paste(field: HTMLElement): Promise<void> {
  let text: string;
  try {
    text = await navigator.clipboard.readText();
  } catch (cause) {
    throw new Error('Paste failed: the browser did not let this page read the clipboard.', {
      cause,
    });
  }
  if (!text || !field.isConnected) return;
  // The browser's permission prompt may have moved focus.
  focusWithSelection(field);
  const clipboardData = new DataTransfer();
  clipboardData.setData('text/plain', text);
  const init = { clipboardData, bubbles: true, composed: true, cancelable: true };
  if (field.dispatchEvent(new ClipboardEvent('paste', init))) {
    document.execCommand('insertText', false, text);
  }
}
