import '../../dist/menu/index.js';
import { addResponder } from '../../dist/responder/index.js';
import { append } from './shared.js';

export { focusedText as current } from './shared.js';

export function open(labels) {
  addResponder(document, { run() {} });
  const items = labels.map(
    (label) => `<ns-menu-item label="${label}" action="run"></ns-menu-item>`,
  );
  append(`<ns-menu>${items.join('')}</ns-menu>`).popUp({ x: 10, y: 10 });
}
