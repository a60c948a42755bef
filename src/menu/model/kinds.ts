import type { NSMenuBase } from '../menu-base.js';
import type { NSMenuItem } from '../menu-item.js';
import type { NSMenu } from '../menu.js';

/** Tells our elements apart, subclasses included, without their modules importing each other. */
export const kind: unique symbol = Symbol.for('appkit-elements.menu-kind');

function kindOf(value: unknown): unknown {
  const node = value as (Partial<Element> & { [kind]?: string }) | null | undefined;
  // A menu can be upgraded, and asked for its items, before they are.
  if (node && !node[kind] && node.localName?.startsWith('ns-menu')) {
    customElements.upgrade(node as Element);
  }
  return node?.[kind];
}

export const isItem = (value: unknown): value is NSMenuItem => kindOf(value) === 'item';
export const isMenu = (value: unknown): value is NSMenu => kindOf(value) === 'menu';
export const isBar = (value: unknown): boolean => kindOf(value) === 'bar';
export const isMenuOrBar = (value: unknown): value is NSMenuBase => isMenu(value) || isBar(value);
