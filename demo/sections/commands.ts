import { addResponder, defineCommands, UndoManager } from '../../src/index.js';
import type { Section } from '../section.js';

export const commands: Section = {
  id: 'commands',
  title: 'Commands',
  examples: [
    {
      title: 'Declared once, with a chord',
      text: 'The buttons take their labels and tooltips from their commands, and the keys need no menu. In the field, press Ctrl+J (⌘J on a Mac), then U or L.',
      markup: `
<input id="phrase" aria-label="Phrase" value="Tide and time">
<ns-action-cell action="upperCase" bezeled></ns-action-cell>
<ns-action-cell action="lowerCase" bezeled></ns-action-cell>`,
      script: `
defineCommands({
  upperCase: { label: 'Upper Case', shortcut: 'Mod+J U' },
  lowerCase: { label: 'Lower Case', shortcut: 'Mod+J L' },
});
const phrase = document.getElementById('phrase');
addResponder(document, {
  upperCase: () => (phrase.value = phrase.value.toUpperCase()),
  lowerCase: () => (phrase.value = phrase.value.toLowerCase()),
});`,
      run(stage) {
        defineCommands({
          upperCase: { label: 'Upper Case', shortcut: 'Mod+J U' },
          lowerCase: { label: 'Lower Case', shortcut: 'Mod+J L' },
        });
        const phrase = stage.querySelector('input')!;
        addResponder(document, {
          upperCase: () => (phrase.value = phrase.value.toUpperCase()),
          lowerCase: () => (phrase.value = phrase.value.toLowerCase()),
        });
      },
    },
    {
      title: 'Undo manager',
      text: 'Each change registers its opposite. The manager is a responder, so it enables Undo and Redo and names the step.',
      markup: `
<div id="counter">
  <button value="1">Add</button>
  <button value="-1">Subtract</button>
  <output>0</output>
</div>
<ns-action-cell action="undo" target="counter" bezeled></ns-action-cell>
<ns-action-cell action="redo" target="counter" bezeled></ns-action-cell>`,
      script: `
defineCommands({
  undo: { label: 'Undo', shortcut: 'Mod+Z' },
  redo: { label: 'Redo', shortcut: 'Mod+Shift+Z' },
});
const manager = new UndoManager();
const output = document.querySelector('output');
function add(amount) {
  output.value = Number(output.value) + amount;
  manager.registerUndo(() => add(-amount));
}
for (const button of document.querySelectorAll('button')) {
  button.addEventListener('click', () => {
    add(Number(button.value));
    manager.setActionName(button.textContent);
  });
}
addResponder(document.getElementById('counter'), manager);`,
      // The notes editor has defined Undo and Redo for the whole page.
      run(stage) {
        const manager = new UndoManager();
        const output = stage.querySelector('output')!;
        function add(amount: number): void {
          output.value = `${Number(output.value) + amount}`;
          manager.registerUndo(() => add(-amount));
        }
        for (const button of stage.querySelectorAll('button')) {
          button.addEventListener('click', () => {
            add(Number(button.value));
            manager.setActionName(button.textContent);
          });
        }
        addResponder(stage.querySelector('#counter')!, manager);
      },
    },
    {
      title: 'Search and user shortcuts',
      text: 'The menus know every command, so each of these is one tag. Record a shortcut, then find it in the menu and the search.',
      markup: `
<ns-menu-bar id="player" label="Player">
  <ns-menu-item label="Playback">
    <ns-menu>
      <ns-menu-item id="shuffle" type="checkbox" shortcut="Mod+Alt+S">Shuffle</ns-menu-item>
      <ns-menu-item id="repeat" type="checkbox">Repeat</ns-menu-item>
    </ns-menu>
  </ns-menu-item>
</ns-menu-bar>
<ns-action-cell action="show" target="find" bezeled>Search</ns-action-cell>
<ns-menu-search id="find" for="player" shortcut="Mod+Alt+P"></ns-menu-search>
<ns-shortcut-editor for="player" style="width: 100%"></ns-shortcut-editor>`,
      controls: [
        { selector: 'ns-menu-search', attribute: 'shortcut', values: ['Mod+Alt+P', 'F2'] },
      ],
    },
  ],
};
