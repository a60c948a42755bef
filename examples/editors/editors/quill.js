import Quill from 'quill';
import 'quill/dist/quill.core.css';

export function create(parent, text) {
  const quill = new Quill(parent);
  quill.setText(text);
  quill.history.clear();
  return { instances: [quill], text: () => quill.getText().slice(0, -1) };
}
