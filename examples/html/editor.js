import { addResponder } from 'appkit-elements';
import { createHangul } from 'appkit-elements/input-methods/hangul';

const [note, draft, saved] = ['note', 'draft', 'saved'].map((id) => document.getElementById(id));

document.querySelector('ns-input-client').inputMethod = createHangul();
note.addEventListener('input', () => (draft.value = note.value));
addResponder(note, {
  save() {
    saved.value = note.value;
  },
  validateMenuItem: () => note.value !== saved.value,
});
