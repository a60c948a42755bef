import { html, type TemplateResult } from 'lit';
import type { Composition } from './composition.js';

const CARET = html`<span class="caret"></span>`;

/** The marked text in its clauses, with its caret, amid a text control's own text. */
export function drawMarkedText(composition: Composition): TemplateResult {
  const { field, clauses, selection, replaced, isAmidValue } = composition;
  const text = isAmidValue ? (field as HTMLTextAreaElement).value : '';
  const caret = selection.location + selection.length;
  let end = 0;
  const spans = clauses.map((clause, at) => {
    const start = end;
    end += clause.length;
    const part = start >= selection.location && end <= caret ? 'clause active' : 'clause';
    const hasCaret = (caret > start || !at) && (caret <= end || at === clauses.length - 1);
    const cut = hasCaret ? caret - start : clause.length;
    // prettier-ignore
    return html`<span part=${part}>${clause.slice(0, cut)}${hasCaret ? CARET : ''}${clause.slice(cut)}</span>`;
  });
  // The space keeps a last line that is empty as tall as it is in the field.
  const after = text && `${text.slice(replaced.location + replaced.length)}\u200b`;
  // prettier-ignore
  return html`<div>${text.slice(0, replaced.location)}<span part="marked">${spans}</span>${after}</div>`;
}
