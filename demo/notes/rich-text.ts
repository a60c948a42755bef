const KEPT = /^(b|strong|i|em|div|p|br)$/;
const DROPPED = /^(script|style|template)$/;

/** A copy of some nodes with only the formatting that notes have, so an opened file can run nothing. */
function clean(nodes: Iterable<Node>): Node[] {
  return [...nodes].flatMap((node): Node[] => {
    if (node instanceof Text) return [new Text(node.data)];
    if (!(node instanceof HTMLElement) || DROPPED.test(node.localName)) return [];
    if (!KEPT.test(node.localName)) return clean(node.childNodes);
    const copy = document.createElement(node.localName);
    const alignment = node.style.textAlign || node.getAttribute('align');
    if (alignment) copy.style.textAlign = alignment;
    copy.append(...clean(node.childNodes));
    return [copy];
  });
}

export function fromHtml(html: string): Node[] {
  return clean(new DOMParser().parseFromString(html, 'text/html').body.childNodes);
}

export function fromText(text: string): Node[] {
  return text.split('\n').map((line) => {
    const paragraph = document.createElement('div');
    paragraph.append(line || document.createElement('br'));
    return paragraph;
  });
}

export function toText(editor: HTMLElement): string {
  const lines = [...editor.childNodes].map((node) =>
    node instanceof HTMLDivElement ? `${node.innerText.replace(/\n$/, '')}\n` : node.textContent,
  );
  return lines.join('').replace(/\n$/, '');
}

export const hasFormatting = (editor: HTMLElement): boolean =>
  !!editor.querySelector('b, strong, i, em, [align], [style*=text-align]');

export function toHtml(title: string, editor: HTMLElement): string {
  const page = document.implementation.createHTMLDocument(title);
  page.head.prepend(page.createElement('meta'));
  page.head.firstElementChild!.setAttribute('charset', 'utf-8');
  page.body.append(...clean(editor.childNodes));
  return `<!doctype html>${page.documentElement.outerHTML}`;
}
