import '@awesome.me/webawesome/dist/components/drawer/drawer.js';
import { append, once } from './shared.js';

let drawer;

export async function prepare(content) {
  // With no theme loaded, the drawer needs its duration and size spelt out.
  drawer = append(
    `<wa-drawer without-header style="--show-duration: 260ms; --size: 400px">${content}</wa-drawer>`,
  );
  await drawer.updateComplete;
}

export function open() {
  drawer.open = true;
  return once(drawer, 'wa-after-show');
}
