import { build } from '../dom/build.js';
import type { Composition } from './composition.js';
import { showsOwnValue } from './field.js';

/** The marked text in its clauses, with its caret, amid a text control's own text. */
export function drawMarkedText({ field, clauses, selection, replaced }: Composition): HTMLElement {
  const text = showsOwnValue(field) ? field.value : '';
  const caret = selection.location + selection.length;
  let end = 0;
  const spans = clauses.map((clause, at) => {
    const start = end;
    end += clause.length;
    const isActive = start >= selection.location && end <= caret;
    const hasCaret = (caret > start || !at) && (caret <= end || at === clauses.length - 1);
    const content = hasCaret
      ? [
          clause.slice(0, caret - start),
          build('span', { class: 'caret' }),
          clause.slice(caret - start),
        ]
      : [clause];
    return build('span', { part: isActive ? 'clause active' : 'clause' }, ...content);
  });
  // The space keeps a last line that is empty as tall as it is in the field.
  const after = text && `${text.slice(replaced.location + replaced.length)}\u200b`;
  return build(
    'div',
    {},
    text.slice(0, replaced.location),
    build('span', { part: 'marked' }, ...spans),
    after,
  );
}
