import { elementById } from '../dom/tree.js';
import { isMenu } from '../menu/kinds.js';
import type { NSMenuBar } from '../menu/menu-bar.js';
import type { NSMenuBase } from '../menu/menu-base.js';
import type { NSMenuItem } from '../menu/menu-item.js';

const lineOf = (item: NSMenuItem | null | undefined): NSMenuItem[] =>
  item ? [...lineOf(item.menu?.parentItem), item] : [];

/** Opens the menus down to an item, and highlights it. */
export function reveal(item: NSMenuItem): void {
  const line = lineOf(item);
  const root = line[0]!.menu!;
  if (isMenu(root)) {
    const anchor = elementById(root, root.htmlFor);
    root.popUp(
      anchor && root.trigger === 'click' ? { anchor } : { x: innerWidth / 2, y: innerHeight / 5 },
    );
  } else {
    const title = (root as NSMenuBar).view.shownFor(line[0]!);
    if (title !== line[0]) line.unshift(title);
  }
  const { tracker } = root.view;
  let menu: NSMenuBase | null = root;
  tracker?.enter();
  for (const each of line) {
    if (!menu || !tracker) return;
    tracker.highlightRow(menu, menu.view.rowOf(each));
    menu = each === item ? null : tracker.openSubmenu(menu);
  }
}
