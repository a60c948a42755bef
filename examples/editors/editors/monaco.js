import * as monaco from 'monaco-editor';

window.MonacoEnvironment = { getWorker: () => new Worker('/worker.js', { type: 'module' }) };

export function create(parent, value) {
  const editor = monaco.editor.create(parent, {
    value,
    minimap: { enabled: false },
    quickSuggestions: false,
    occurrencesHighlight: 'off',
  });
  return { instances: [editor], text: () => editor.getValue() };
}
