import { elementById } from '../../dom/tree.js';
import type { NSMenuItem } from '../menu-item.js';
import { isMenu } from '../model/kinds.js';
import { lineOf } from '../model/structure.js';
import type { BarView } from '../view/bar-view.js';
import { type MenuView, viewOf } from '../view/menu-view.js';
import { trackerOf } from './tracker.js';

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
    const title = (viewOf(root) as BarView).shownFor(line[0]!);
    if (title !== line[0]) line.unshift(title);
  }
  let view: MenuView | null = viewOf(root);
  const tracker = trackerOf(view);
  tracker?.enter();
  for (const each of line) {
    if (!view || !tracker) return;
    tracker.highlightRow(view, view.rowOf(each));
    view = each === item ? null : tracker.openSubmenu(view);
  }
}
