import { onChange } from './changes';
import { find } from './dom';
import { count } from './editor';
import { files } from './files';
import { currentPane } from './panes';

const MESSAGE_MS = 6000;
let timer: number | undefined;

/** Shows a message for a while. Screen readers announce it. */
export function say(text: string): void {
  const message = find('#message');
  message.textContent = text;
  clearTimeout(timer);
  timer = setTimeout(() => message.replaceChildren(), MESSAGE_MS);
}

export function setUpStatusBar(): void {
  onChange(() => {
    const unsaved = files.filter((file) => file.isEdited).length;
    find('#position').textContent = currentPane()?.editor.describe() ?? '';
    find('#unsaved').textContent = unsaved ? count(unsaved, 'unsaved file') : 'All saved';
  });
}
