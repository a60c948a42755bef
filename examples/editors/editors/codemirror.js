import { basicSetup, EditorView } from 'codemirror';

export function create(parent, text) {
  const view = new EditorView({ parent, doc: text, root: document, extensions: [basicSetup] });
  return { instances: [view], text: () => view.state.doc.toString() };
}
