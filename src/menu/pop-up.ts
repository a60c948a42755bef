import { pointOf } from '../dom/drag.js';
import { boxOf, type Point } from '../dom/placement.js';
import { activeElement, closest, contains, originOf } from '../dom/tree.js';
import { anchorFor } from './anchor.js';
import { createTracker } from './create-tracker.js';
import type { NSMenu } from './menu.js';
import { endTracking } from './tracker.js';
import type { PopUpOptions } from './types.js';

/** Opens a menu as a root. Its chain starts at `origin`, if there is one. */
export function popUp(menu: NSMenu, options: PopUpOptions, origin: Element | null = null): void {
  const anchor = anchorFor(options);
  if (!menu.isConnected || menu.parentItem) {
    const reason = menu.parentItem ? 'is a submenu' : 'is not in the document';
    throw new DOMException(`This menu cannot pop up: it ${reason}.`, 'InvalidStateError');
  }
  if (menu.isTornOff) return menu.palette.focus();
  endTracking();
  const tracker = createTracker(menu, false);
  tracker.origin = origin;
  if ('anchor' in options && options.anchor) tracker.opener = origin ? null : options.anchor;
  else tracker.openPoint = options as Point;
  tracker.begin();
  tracker.show(menu, anchor);
  if (menu.isOpen) tracker.focusMenu(menu, options.highlight);
}

const isOurDialog = (element: Element): boolean =>
  element.localName === 'dialog' && element.ownerDocument === document;

const isMouseEvent = (event: Event): event is MouseEvent => 'clientX' in event;

/** Opens a context menu at the pointer, or for a key press by the focused element. */
export function popUpContextMenu(
  menu: NSMenu,
  event: Event,
  view: Element,
  font?: string | null,
): void {
  const source = originOf(event) ?? activeElement();
  const origin = source && contains(view, source) ? source : view;
  event.preventDefault();

  const isTemporary = !menu.isConnected;
  const { style } = menu;
  const oldFont = style.font;
  endTracking();
  // A menu outside a modal dialog would be inert.
  if (isTemporary) (closest(view, isOurDialog) ?? document.body).append(menu);
  if (font) style.font = font;
  if (isTemporary || font) {
    const restore = (): void => {
      if (font) style.font = oldFont;
      // Not at once: the chosen item's action is still to be sent.
      if (isTemporary) setTimeout(() => menu.isOpen || menu.remove());
    };
    menu.addEventListener('ns-menu-did-end-tracking', restore, { once: true });
  }

  if (isMouseEvent(event)) {
    popUp(menu, pointOf(event), origin);
    menu.view.tracker?.noteModifiers(event);
    return;
  }
  const { x, y, width, height } = boxOf(origin);
  const place = height > 100 ? { x: x + width / 2, y: y + height / 2 } : { anchor: origin };
  popUp(menu, { ...place, highlight: 'first' }, origin);
}
