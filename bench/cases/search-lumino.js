import './lumino-styles.js';
import { CommandRegistry } from '@lumino/commands';
import { CommandPalette, Widget } from '@lumino/widgets';
import { categories } from './shared.js';

export function open() {
  const commands = new CommandRegistry();
  const palette = new CommandPalette({ commands });
  for (const { label: category, items } of categories()) {
    for (const { label } of items) {
      commands.addCommand(label, { label, execute() {} });
      palette.addItem({ command: label, category });
    }
  }
  palette.node.style.height = '400px';
  Widget.attach(palette, document.body);
  palette.inputNode.focus();
}

export const first = () => document.querySelector('.lm-CommandPalette-item').textContent;
