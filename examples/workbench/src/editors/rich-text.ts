import { type ChainedCommands, Editor as Tiptap } from '@tiptap/core';
import StarterKit from '@tiptap/starter-kit';
import { addResponder } from 'appkit-elements/responder';
import { type Command, responderFor } from '../responder-for';
import { countWords, type Editor } from '../editor';

export function createRichTextEditor(host: HTMLElement): Editor {
  const tiptap = new Tiptap({
    element: host,
    extensions: [StarterKit],
    editorProps: {
      attributes: {
        class: 'prose',
        role: 'textbox',
        'aria-multiline': 'true',
        'aria-label': 'Notes',
        tabindex: '0',
      },
    },
  });

  /** Tiptap can try a command without running it, which is all that validation needs. */
  const command = (
    steps: (chain: ChainedCommands) => ChainedCommands,
    format?: string,
  ): Command => ({
    run: () => steps(tiptap.chain()).run(),
    isEnabled: () => steps(tiptap.can().chain()).run(),
    isOn: format ? () => tiptap.isActive(format) : undefined,
  });

  const responder = responderFor({
    undo: command((chain) => chain.undo()),
    redo: command((chain) => chain.redo()),
    toggleBold: command((chain) => chain.toggleBold(), 'bold'),
    toggleItalic: command((chain) => chain.toggleItalic(), 'italic'),
    toggleUnderline: command((chain) => chain.toggleUnderline(), 'underline'),
    toggleHeading: command((chain) => chain.toggleHeading({ level: 2 }), 'heading'),
    toggleList: command((chain) => chain.toggleBulletList(), 'bulletList'),
    toggleQuotation: command((chain) => chain.toggleBlockquote(), 'blockquote'),
    indent: command((chain) => chain.sinkListItem('listItem')),
    outdent: command((chain) => chain.liftListItem('listItem')),
  });
  addResponder(host, responder, { overridesEditing: true });

  return {
    focus: () => tiptap.view.focus(),
    open(file) {
      tiptap.chain().setMeta('addToHistory', false).setContent(file.text).setTextSelection(0).run();
      tiptap.on('update', () => (file.text = tiptap.getHTML()));
    },
    replace: (text) => tiptap.commands.setContent(text),
    describe: () => countWords(tiptap.getText()),
  };
}
