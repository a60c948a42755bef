import '@vaadin/context-menu';
import { append } from './shared.js';

export { focusedText as current } from './shared.js';

export async function open(labels) {
  const menu = append('<vaadin-context-menu><p>Target</p></vaadin-context-menu>');
  menu.items = labels.map((text) => ({ text }));
  await menu.updateComplete;
  const init = { bubbles: true, composed: true, clientX: 10, clientY: 10 };
  menu.querySelector('p').dispatchEvent(new MouseEvent('contextmenu', init));
  await new Promise(requestAnimationFrame);
}
