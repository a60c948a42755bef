/**
 * Makes the edit that a `beforeinput` announces, without a step in the browser's undo history.
 * That is shared with the page's fields, so a step here would bury their Undo and drop their Redo.
 * Returns false, having done nothing, for an edit that must be the browser's.
 */
export function editUnrecorded(field: HTMLInputElement, event: InputEvent): boolean {
  const { inputType, data } = event;
  const [, unit, direction] =
    /^delete(Content|Word|\w+Line)(Backward|Forward)$/.exec(inputType) ?? [];
  const isInsertion = /^insert(Text|FromPaste)$/.test(inputType) && data !== null;
  if (!event.cancelable || !(isInsertion || direction || inputType === 'deleteByCut')) return false;
  event.preventDefault();

  let [start, end] = [field.selectionStart!, field.selectionEnd!];
  if (direction === 'Backward' && start === end) {
    start -= reach(field.value.slice(0, start), unit!, -1);
  } else if (direction && start === end) {
    end += reach(field.value.slice(end), unit!, 0);
  }
  field.setRangeText(isInsertion ? data.replace(/\s/g, ' ') : '', start, end, 'end');
  return true;
}

/** The length of the unit that `text` ends with (`at` is -1) or begins with (0). */
function reach(text: string, unit: string, at: -1 | 0): number {
  if (unit === 'Word') return (at ? /\S*\s*$/ : /^\s*\S*/).exec(text)![0].length;
  if (unit !== 'Content') return text.length;
  return [...new Intl.Segmenter().segment(text)].at(at)?.segment.length ?? 0;
}
