/** Adds markup to the page, and returns its last element. */
export function append(markup) {
  document.body.insertAdjacentHTML('beforeend', markup);
  return document.body.lastElementChild;
}

export const once = (target, type) =>
  new Promise((resolve) => target.addEventListener(type, resolve, { once: true }));

export const focusedText = () => document.activeElement.label || document.activeElement.textContent;

/** Shortcuts, as lists of key names. */
export function shortcuts(count) {
  const keys = [...'abcdefghijklmnopqrstuvwxyz0123456789'];
  const modifiers = [['Ctrl'], ['Alt'], ['Ctrl', 'Alt'], ['Ctrl', 'Shift'], ['Alt', 'Shift']];
  // There are too few keys for a thousand, so they repeat, as they do across an app's contexts.
  return Array.from({ length: count }, (_, at) => [
    ...modifiers[at % 5],
    keys[at % 36].toUpperCase(),
  ]);
}
