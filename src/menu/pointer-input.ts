import { distance, pointOf, SLOP, swallowNextClick } from '../dom/drag.js';
import { consume, listen } from '../dom/events.js';
import { listenEverywhere } from '../dom/frames.js';
import type { Point } from '../dom/placement.js';
import { hitOf, isBar } from './kinds.js';
import type { NSMenuBase } from './menu-base.js';
import type { NSMenuItem } from './menu-item.js';
import { isHeadingFor } from './safe-triangle.js';
import type { Input, Tracker } from './tracker.js';

/** How long the pointer rests on an item before its submenu opens. */
const OPEN_DELAY_MS = 120;
/** How long it may stall on its way to a submenu before the item under it takes over. */
const STALL_MS = 300;
/** A click this soon after a mouse button's release is the same gesture. */
const SAME_GESTURE_MS = 100;

/**
 * A mouse acts on press and release, so that it can press, drag and release. Touch, pens and
 * assistive technology act on `click`, so that a scroll or a long press chooses nothing.
 */
export class PointerInput implements Input {
  readonly #tracker: Tracker;
  /** What the pointer has done since the menus opened. Only a `still` one's release does nothing. */
  #gesture: 'still' | 'moved' | 'dragged' | 'pressed' | 'scrolling' = 'still';
  #last: Point | null = null;
  /** Where the pointer was last seen over the item whose submenu is open. */
  #apex: Point | null = null;
  #timer: number | undefined;
  #releaseTime = -Infinity;

  constructor(tracker: Tracker) {
    this.#tracker = tracker;
  }

  attach(): () => void {
    const tracker = this.#tracker;
    return listen(tracker.root, {
      pointerdown: (event) => this.#onPress(event),
      pointerup: (event) => tracker.isTracking || this.#onRelease(event),
      pointermove: (event) => tracker.isTracking || this.#hoverPalette(event),
      pointerleave: (event) => tracker.isTracking || this.#hoverPalette(event),
      click: (event) => this.#onClick(event),
      // Focus goes where the tracker puts it, and the selection stays as it is.
      mousedown: (event) => event.preventDefault(),
      keydown: () => this.#stopTimer(),
    });
  }

  track(): () => void {
    const stop = listenEverywhere(
      {
        pointerdown: (event) => this.#hit(event).menu || this.#onPressOutside(event),
        pointermove: (event) => this.#onMove(event),
        pointerup: (event) => this.#onRelease(event),
        mousedown: (event) => event.preventDefault(),
        contextmenu: consume,
      },
      { capture: true },
    );
    return () => {
      stop();
      this.#stopTimer();
      this.#gesture = 'still';
      this.#last = this.#apex = null;
    };
  }

  /** Where an event happened, if that is in one of this tracker's menus. */
  #hit(event: Event): { menu?: NSMenuBase; item?: NSMenuItem } {
    const hit = hitOf(event);
    return hit.menu && this.#tracker.stack.includes(hit.menu) ? hit : {};
  }

  #onPress(event: PointerEvent): void {
    const tracker = this.#tracker;
    const { menu, item } = this.#hit(event);
    if (!menu) return;
    tracker.isKeyboardDriven = false;
    this.#gesture = item ? 'pressed' : 'scrolling';
    if (!isBar(menu)) return;
    if (!item) return tracker.end();
    if (event.pointerType === 'mouse' && event.button === 0 && item.submenu) {
      this.#toggle(menu, item);
      tracker.openPoint = pointOf(event);
      this.#gesture = 'still';
      if (tracker.isTracking) tracker.noteModifiers(event);
    }
  }

  #toggle(bar: NSMenuBase, title: NSMenuItem): void {
    if (title.submenu!.isAttached) return this.#tracker.end();
    if (!title.isEnabled) return;
    this.#tracker.enter();
    this.#tracker.activate(bar, title);
  }

  #onPressOutside(event: PointerEvent): void {
    const { opener } = this.#tracker;
    this.#tracker.end();
    // A press on the button that opened the menu closes it, and must not open it again.
    if (opener && event.composedPath().includes(opener)) {
      consume(event);
      swallowNextClick();
    }
  }

  #onRelease(event: PointerEvent): void {
    if (event.pointerType !== 'mouse') return;
    const tracker = this.#tracker;
    const { menu, item } = this.#hit(event);
    const gesture = this.#gesture;
    this.#releaseTime = event.timeStamp;
    this.#gesture = gesture === 'still' ? gesture : 'moved';
    if (gesture !== 'pressed' && gesture !== 'dragged') return;
    if (!menu) {
      if (!event.composedPath().includes(tracker.opener!)) tracker.end();
    } else if (item?.isEnabled && !(isBar(menu) && (item.submenu || event.button))) {
      this.#stopTimer();
      tracker.enter();
      tracker.activate(menu, item);
    }
  }

  #onClick(event: MouseEvent): void {
    const { menu, item } = this.#hit(event);
    if (!menu || !item?.isEnabled) return;
    if (event.isTrusted && event.timeStamp - this.#releaseTime < SAME_GESTURE_MS) return;
    // The finger that opened the menu can come up over an item.
    if (event.isTrusted && event.detail && this.#gesture !== 'pressed') return;
    if (isBar(menu) && item.submenu) return this.#toggle(menu, item);
    this.#tracker.enter();
    this.#tracker.activate(menu, item);
  }

  /** A palette follows the pointer without taking focus. */
  #hoverPalette(event: PointerEvent): void {
    const { root, focusedMenu } = this.#tracker;
    if (isBar(root) || event.pointerType === 'touch') return;
    const item = event.type === 'pointermove' ? this.#hit(event).item : null;
    if (item?.isEnabled || !focusedMenu) {
      this.#tracker.highlight(root, item?.isEnabled ? item : null, !!focusedMenu);
    }
  }

  #onMove(event: PointerEvent): void {
    const tracker = this.#tracker;
    const point = pointOf(event);
    // Safari sends a move when content scrolls under a pointer that is still.
    if (event.pointerType === 'touch' || (this.#last && !distance(point, this.#last))) return;
    const hadMoved = !!this.#last;
    this.#last = point;
    if (this.#gesture === 'still') {
      if (tracker.openPoint && distance(point, tracker.openPoint) <= SLOP) return;
      this.#gesture = event.buttons ? 'dragged' : 'moved';
    }
    if (event.altKey !== tracker.showsAlternates) tracker.noteModifiers(event);

    const { menu, item } = this.#hit(event);
    if (!menu) {
      const deepest = tracker.stack.at(-1)!;
      this.#stopTimer();
      if (hadMoved && deepest.view.highlighted && !isBar(deepest)) tracker.highlight(deepest, null);
    } else if (isBar(menu)) {
      if (item?.isEnabled && item !== menu.view.highlighted) this.#slideTo(menu, item);
    } else {
      this.#hover(menu, item?.isEnabled ? item : null, point);
    }
  }

  #slideTo(bar: NSMenuBase, title: NSMenuItem): void {
    const tracker = this.#tracker;
    this.#stopTimer();
    tracker.highlight(bar, title);
    const submenu = tracker.openSubmenu(bar);
    if (submenu) tracker.focusMenu(submenu);
  }

  #hover(menu: NSMenuBase, item: NSMenuItem | null, point: Point): void {
    const tracker = this.#tracker;
    const { attachedMenu } = menu;
    const isCurrent = item === menu.view.highlighted;
    if (isCurrent && !attachedMenu) {
      if (item?.submenu) this.#apex = point;
      if (item?.submenu && this.#timer === undefined) this.#openSoon(menu);
      return;
    }
    this.#stopTimer();
    const take = (): void => {
      this.#apex = point;
      tracker.highlight(menu, item);
      if (attachedMenu && isCurrent) tracker.highlight(attachedMenu, null, false);
      else if (item?.submenu) this.#openSoon(menu);
    };
    const box = attachedMenu?.getBoundingClientRect();
    if (!isCurrent && box && this.#apex && isHeadingFor(this.#apex, point, box)) {
      this.#timer = setTimeout(take, STALL_MS);
    } else {
      take();
    }
  }

  #stopTimer(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #openSoon(menu: NSMenuBase): void {
    this.#timer = setTimeout(() => this.#tracker.openSubmenu(menu), OPEN_DELAY_MS);
  }
}
