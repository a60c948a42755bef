export function create(parent, text) {
  parent.contentEditable = 'true';
  parent.append(text);
  return { text: () => parent.innerText.replace(/\n$/, '').replaceAll('\u00a0', ' ') };
}
