import '../../dist/menu/index.js';
import { addResponder } from '../../dist/responder/index.js';
import { append, shortcuts } from './shared.js';

export { focusedText as current } from './shared.js';

export function open(labels) {
  addResponder(document, { run() {} });
  const menu = document.body.appendChild(document.createElement('ns-menu'));
  menu.items = labels.map((label) => ({ label, action: 'run' }));
  menu.popUp({ x: 10, y: 10 });
}

export function bind(count) {
  const items = shortcuts(count).map((keys, at) => ({ label: `${at}`, shortcut: keys.join('+') }));
  append('<ns-menu-bar></ns-menu-bar>').items = [{ label: 'File', items }];
}

export function addEach(count) {
  const menu = append('<ns-menu></ns-menu>');
  for (let index = 0; index < count; index++) menu.addItemWithTitle(`Command ${index}`, 'run', '');
}
