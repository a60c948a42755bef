import { pointOf } from '../../dom/drag.js';
import { imposeStyle } from '../../dom/imposed-style.js';
import { isModalDialog } from '../../dom/modal.js';
import { boxOf, type Point } from '../../dom/placement.js';
import { activeElement, closest, contains, originOf } from '../../dom/tree.js';
import type { NSMenu } from '../menu.js';
import type { PopUpOptions } from '../types.js';
import { anchorFor } from '../view/anchor.js';
import { viewOf } from '../view/menu-view.js';
import { popupViewOf } from '../view/popup-view.js';
import { createTracker } from './create-tracker.js';
import { endTracking, trackerOf } from './tracker.js';

/** Opens a menu as a root. Its chain starts at `origin`, if there is one. */
export function popUp(menu: NSMenu, options: PopUpOptions, origin: Element | null = null): void {
  const anchor = anchorFor(options);
  if (!menu.isConnected || menu.parentItem) {
    const reason = menu.parentItem ? 'is a submenu' : 'is not in the document';
    throw new DOMException(`This menu cannot pop up: it ${reason}.`, 'InvalidStateError');
  }
  const view = popupViewOf(menu);
  if (view.isTornOff) return trackerOf(view)!.focusRoot();
  endTracking();
  const tracker = createTracker(view, false);
  tracker.origin = origin;
  if ('anchor' in options && options.anchor) tracker.opener = origin ? null : options.anchor;
  else tracker.openPoint = options as Point;
  tracker.begin();
  tracker.show(view, { element: origin, ...anchor });
  if (menu.isOpen) tracker.focusMenu(view, options.highlight);
}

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
  endTracking();
  if (isTemporary) (closest(view, isModalDialog) ?? document.body).append(menu);
  // As the token, so that the submenus follow.
  const restoreFont = font ? imposeStyle(menu, { '--ns-font': font }) : undefined;
  if (isTemporary || font) {
    const restore = (): void => {
      restoreFont?.();
      // Not at once: the chosen item's action is still to be sent.
      if (isTemporary) setTimeout(() => menu.isOpen || menu.remove());
    };
    menu.addEventListener('ns-menu-did-end-tracking', restore, { once: true });
  }

  if (isMouseEvent(event)) {
    popUp(menu, pointOf(event), origin);
    trackerOf(viewOf(menu))?.noteModifiers(event);
    return;
  }
  const { x, y, width, height } = boxOf(origin);
  const place = height > 100 ? { x: x + width / 2, y: y + height / 2 } : { anchor: origin };
  popUp(menu, { ...place, highlight: 'first' }, origin);
}
