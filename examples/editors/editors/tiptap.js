import { Editor } from '@tiptap/core';
import StarterKit from '@tiptap/starter-kit';

export function create(element, content) {
  const editor = new Editor({ element, content, extensions: [StarterKit] });
  return { instances: [editor], text: () => editor.getText({ blockSeparator: '\n' }) };
}
