import { append } from './shared.js';

export function open(labels) {
  const rows = labels.slice(0, 36).map((label) => `<div style="height: 24px">${label}</div>`);
  append(`<div popover="manual">${rows.join('')}</div>`).showPopover();
}

export const current = () => '';
