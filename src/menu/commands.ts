import { elementById } from '../dom/tree.js';
import { type Entry, type Path, submenuOf } from './entry.js';
import { isMenuOrBar } from './kinds.js';
import { menuBars } from './main-menu.js';
import type { NSMenuBase } from './menu-base.js';

/** An entry of a menu or of its submenus. */
export interface Listed {
  entry: Entry;
  path: Path;
  /** The labels of the items that lead to it. */
  trail: string;
}

/** The menu that an element's `for` names, or else the main menu. */
export function menuFor(element: Element & { htmlFor: string }): NSMenuBase | null {
  const menu = element.htmlFor ? elementById(element, element.htmlFor) : menuBars.all[0];
  return isMenuOrBar(menu) ? menu : null;
}

/** Every command that a menu can show, and every item that opens a submenu. Makes no element. */
export function listCommands(menu: NSMenuBase | null): { commands: Listed[]; parents: Listed[] } {
  const commands: Listed[] = [];
  const parents: Listed[] = [];
  const visit = (entries: readonly Entry[], above: Path, trail: string): void =>
    entries.forEach((entry, at) => {
      if (entry.hidden || entry.separator || entry.header || !entry.label) return;
      const path = [...above, at];
      const submenu = submenuOf(entry);
      (submenu ? parents : commands).push({ entry, path, trail });
      if (submenu) visit(submenu.entries, path, trail ? `${trail} › ${entry.label}` : entry.label);
    });
  visit(menu?.list.entries ?? [], [], '');
  return { commands, parents };
}
