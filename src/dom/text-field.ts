export type TextControl = HTMLInputElement | HTMLTextAreaElement;

export function isTextControl(element: unknown): element is TextControl {
  return (
    element instanceof HTMLTextAreaElement ||
    (element instanceof HTMLInputElement &&
      /^(text|search|url|tel|password|email|number)$/.test(element.type))
  );
}

/** The text control or editing host that `element` is, or is part of. */
export function textFieldOf(element: Element | null): HTMLElement | null {
  if (isTextControl(element)) return element;
  let host = element as HTMLElement | null;
  if (!host?.isContentEditable) return null;
  while (host.parentElement?.isContentEditable) host = host.parentElement;
  return host;
}

export function isWritable(field: HTMLElement): boolean {
  return field.matches(':read-write');
}

/** A copy of the selection, if it lies in this editable element. */
export function selectionIn(host: HTMLElement): Range | null {
  const root = host.getRootNode() as Node & Partial<Pick<Document, 'getSelection'>>;
  // Chromium hides a shadow tree's selection from the document, and gives the root its own.
  const selection = root.getSelection?.() ?? getSelection();
  if (!selection?.rangeCount) return null;
  const source =
    root instanceof ShadowRoot && selection.getComposedRanges
      ? selection.getComposedRanges({ shadowRoots: [root] })[0]
      : selection.getRangeAt(0);
  if (!source || !host.contains(source.startContainer)) return null;
  const range = new Range();
  range.setStart(source.startContainer, source.startOffset);
  range.setEnd(source.endContainer, source.endOffset);
  return range;
}

export function select({ startContainer, startOffset, endContainer, endOffset }: Range): void {
  getSelection()?.setBaseAndExtent(startContainer, startOffset, endContainer, endOffset);
}
