import '@awesome.me/webawesome/dist/components/dropdown/dropdown.js';
import { append, once } from './shared.js';

export { focusedText as current } from './shared.js';

export async function open(labels) {
  const items = labels.map((label) => `<wa-dropdown-item>${label}</wa-dropdown-item>`);
  const menu = append(
    `<wa-dropdown style="--show-duration: 0s"><button slot="trigger">Open</button>${items.join('')}</wa-dropdown>`,
  );
  await menu.updateComplete;
  menu.open = true;
  await once(menu, 'wa-after-show');
}
