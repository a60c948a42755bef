import './lumino-styles.js';
import { CommandRegistry, Menu } from './lumino.js';
import { shortcuts } from './shared.js';

let menu;

export function open(labels) {
  const commands = new CommandRegistry();
  menu = new Menu({ commands });
  for (const label of labels) {
    commands.addCommand(label, { label, execute() {} });
    menu.addItem({ command: label });
  }
  menu.open(10, 10);
}

export const current = () => menu.activeItem?.label;

export function bind(count) {
  const commands = new CommandRegistry();
  shortcuts(count).forEach((keys, at) => {
    commands.addCommand(`${at}`, { execute() {} });
    commands.addKeyBinding({ command: `${at}`, keys: [keys.join(' ')], selector: 'body' });
  });
  document.addEventListener('keydown', (event) => commands.processKeydownEvent(event));
}
