import { createEmptyHistoryState, registerHistory } from '@lexical/history';
import { registerRichText } from '@lexical/rich-text';
import { $createParagraphNode, $createTextNode, $getRoot, createEditor } from 'lexical';

export function create(parent, text) {
  const editor = createEditor({ onError: reportError });
  const history = createEmptyHistoryState();
  parent.contentEditable = 'true';
  editor.setRootElement(parent);
  registerRichText(editor);
  registerHistory(editor, history, 300);
  editor.update(() => $getRoot().append($createParagraphNode().append($createTextNode(text))));
  const lines = () => $getRoot().getChildren();
  return {
    instances: [editor, history],
    text: () =>
      editor.getEditorState().read(() =>
        lines()
          .map((line) => line.getTextContent())
          .join('\n'),
      ),
  };
}
