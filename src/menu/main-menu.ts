import { singleton } from '../dom/singleton.js';
import type { NSMenuBar } from './menu-bar.js';

export const menuBars = singleton('menu-bars', () => ({
  /** The connected bars, in document order. The first is the main menu. */
  all: [] as NSMenuBar[],
  isVisible: true,
}));
