import '../../dist/drawer/index.js';
import { append, once } from './shared.js';

let drawer;

export async function prepare(content, placement) {
  const parent = placement === 'outside' ? 'margin-left: 500px; height: 600px' : 'height: 100vh';
  drawer = append(
    `<div style="${parent}"><ns-drawer placement="${placement}" content-size="400">${content}</ns-drawer></div>`,
  ).firstChild;
  await drawer.updateComplete;
}

export function open() {
  drawer.open = true;
  return once(drawer, 'ns-drawer-did-open');
}
