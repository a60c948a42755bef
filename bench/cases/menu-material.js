import '@material/web/menu/menu-item.js';
import '@material/web/menu/menu.js';
import { append, once } from './shared.js';

export { focusedText as current } from './shared.js';

export async function open(labels) {
  const items = labels.map(
    (label) => `<md-menu-item><div slot="headline">${label}</div></md-menu-item>`,
  );
  const menu = append(
    `<button id="anchor">Open</button><md-menu anchor="anchor" positioning="popover" quick>${items.join('')}</md-menu>`,
  );
  await menu.updateComplete;
  menu.show();
  await once(menu, 'opened');
}
