import { addResponder, type ValidatedItem } from 'appkit-elements/responder';
import { responderFor } from './responder-for';
import { find } from './dom';
import { files, type ProjectFile } from './files';
import { currentPane, openFile } from './panes';
import { say } from './status-bar';

const editedFiles = () => files.filter((file) => file.isEdited);

/** The terminal has no file, and its shell reads what is saved, so there Save is for all of them. */
function filesToSave(): ProjectFile[] {
  const file = currentPane()?.file;
  return editedFiles().filter((edited) => !file || edited === file);
}

function save(toSave: ProjectFile[]): void {
  const names = toSave.map(({ name }) => name).join(', ');
  try {
    for (const file of toSave) file.save();
    say(`Saved ${names}`);
  } catch {
    say(`Could not save ${names}: the browser’s storage is blocked or full`);
  }
}

function download({ name, text }: ProjectFile): void {
  const link = document.createElement('a');
  link.download = name;
  link.href = `data:application/octet-stream,${encodeURIComponent(text)}`;
  link.click();
}

export function setUpFileCommands(): void {
  // On the panes, so that these act on the file that has focus, and on nothing if none has.
  addResponder(find('#panes'), {
    save: () => save(filesToSave()),
    revert() {
      const pane = currentPane();
      if (pane?.file) pane.editor.replace?.(pane.file.saved);
    },
    download() {
      const file = currentPane()?.file;
      if (file) download(file);
    },
    validateUserInterfaceItem({ action }: ValidatedItem) {
      if (action === 'save') return filesToSave().length > 0;
      const file = currentPane()?.file;
      return file !== undefined && (action === 'download' || file.isEdited);
    },
  });

  addResponder(document, {
    openFile({ tag }: { tag: number }) {
      if (files[tag]) openFile(files[tag]);
    },
  });
  addResponder(
    document,
    responderFor({
      saveAll: { run: () => save(editedFiles()), isEnabled: () => editedFiles().length > 0 },
    }),
  );

  addEventListener('beforeunload', (event) => {
    if (editedFiles().length) event.preventDefault();
  });
}
