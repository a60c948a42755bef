import '@spectrum-web-components/menu/sp-menu-item.js';
import '@spectrum-web-components/menu/sp-menu.js';
import '@spectrum-web-components/popover/sp-popover.js';
import { append } from './shared.js';

export { focusedText as current } from './shared.js';

export async function open(labels) {
  const items = labels.map((label) => `<sp-menu-item>${label}</sp-menu-item>`);
  const popover = append(
    `<sp-popover open style="max-height: 780px"><sp-menu>${items.join('')}</sp-menu></sp-popover>`,
  );
  await popover.firstChild.updateComplete;
  popover.firstChild.focus();
}
