import { boxOf, zoomOf } from '../dom/placement.js';
import type { NSMenuItem } from '../menu/menu-item.js';
import type { NSMenu } from '../menu/menu.js';
import { popUp } from '../menu/tracking/pop-up.js';
import { trackerOf } from '../menu/tracking/tracker.js';
import { popupViewOf } from '../menu/view/popup-view.js';

/** Opens a menu with an item highlighted, and lying over the button as far as there is room. */
export function openOn(menu: NSMenu, button: HTMLElement, item: NSMenuItem | null): void {
  const view = popupViewOf(menu);
  view.opensAt = item && { item, y: boxOf(button).y };
  popUp(menu, { anchor: button, highlight: item ? undefined : 'first' });
  const tracker = trackerOf(view);
  if (!item || !tracker || view.rowOf(item) < 0) return;
  tracker.highlightRow(view, view.rowOf(item));

  const middleOf = (element: Element): number => boxOf(element).y + boxOf(element).height / 2;
  const above = middleOf(item) - boxOf(view.box).y + view.box.scrollTop * zoomOf(menu);
  // The labels line up too, past the menu's padding and its column of marks.
  const inset = 19 * zoomOf(menu);
  view.anchor = {
    side: 'over',
    element: button,
    box() {
      const { x, width } = boxOf(button);
      return { x: x - inset, y: middleOf(button) - above, width: width + 2 * inset, height: 0 };
    },
  };
  view.position();
  view.scrollBy((middleOf(item) - middleOf(button)) / zoomOf(menu));
}
