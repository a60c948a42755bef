/** The text that an element holds for itself: not that of its slotted image or of its menu. */
export function ownText(element: Element): string {
  let content = '';
  for (let node = element.firstChild; node; node = node.nextSibling) {
    const isOwn =
      node instanceof Element ? !node.slot && node.localName !== 'ns-menu' : node instanceof Text;
    if (isOwn) content += node.textContent;
  }
  return content.replace(/[ \t\r\n]+/g, ' ').trim();
}
