import { build } from '../dom/build.js';
import { setAttribute } from '../dom/reflect.js';
import { translate } from '../theme/translate.js';
import { followPointer, SLOP } from '../dom/drag.js';
import { listen, post } from '../dom/events.js';
import { clamp, type Point, viewport } from '../dom/placement.js';
import { attempt } from '../dom/report.js';
import { isRtl } from '../dom/tree.js';
import { arrowOffset } from '../keys/arrows.js';
import { observeValidation } from '../responder/validation.js';
import { createTracker } from './create-tracker.js';
import type { NSMenu } from './menu.js';
import { palettes } from './popup-view.js';
import { endTracking } from './tracker.js';

/** Tears a menu off into a floating palette, which stays open and stays validated. */
export class Palette {
  readonly #menu: NSMenu;
  #stop: (() => void) | null = null;
  #titleBar: HTMLElement | undefined;

  constructor(menu: NSMenu) {
    this.#menu = menu;
  }

  /** Draws the grip or the palette's title. Screen readers get a hint instead: a menu holds only items. */
  drawTitleBar(title: string): void {
    const menu = this.#menu;
    const { tearOff, isTornOff } = menu;
    if (!tearOff && !this.#titleBar) return;
    if (!this.#titleBar) {
      const close = build('span', { class: 'close' }, '×');
      this.#titleBar = build('div', { part: 'title-bar', 'aria-hidden': 'true' }, close, '');
      listen(close, { click: () => this.close() });
      listen(this.#titleBar, { pointerdown: (press) => this.#onPress(press) });
      menu.shadowRoot!.prepend(this.#titleBar);
    }
    this.#titleBar.hidden = !tearOff;
    this.#titleBar.className = isTornOff ? 'palette' : 'grip';
    this.#titleBar.lastChild!.textContent = isTornOff ? title : '';
    const hint = isTornOff
      ? translate('Escape closes the palette')
      : translate('Shift+Enter tears the menu off');
    setAttribute(menu, 'aria-description', tearOff ? hint : null);
  }

  /** A drag tears the menu off and moves it; a click tears it off where it is. */
  #onPress(press: PointerEvent): void {
    if (press.button !== 0) return;
    const { x, y } = this.#menu.getBoundingClientRect();
    let hasMoved = false;
    followPointer(press, {
      move: (offset) => {
        hasMoved ||= Math.hypot(offset.x, offset.y) > SLOP;
        if (hasMoved) this.#moveTo({ x: x + offset.x, y: y + offset.y });
      },
      end: ({ type }) => hasMoved || type !== 'pointerup' || this.#moveTo({ x, y }),
    });
  }

  /** Shift+Enter tears the menu off, and Shift with an arrow moves the palette. */
  handleKey(event: KeyboardEvent): boolean {
    const menu = this.#menu;
    const offset = menu.isTornOff ? arrowOffset(event) : event.key === 'Enter' && { x: 24, y: 24 };
    if (!menu.tearOff || !event.shiftKey || !offset) return false;
    const { x, y } = menu.getBoundingClientRect();
    const wasTornOff = menu.isTornOff;
    this.#moveTo({ x: x + offset.x, y: y + offset.y });
    if (!wasTornOff) this.focus();
    return true;
  }

  focus(): void {
    const tracker = this.#menu.view.tracker!;
    endTracking();
    tracker.enter();
    tracker.focusMenu(this.#menu, 'first');
  }

  close(): void {
    const menu = this.#menu;
    if (!palettes.has(menu)) return;
    menu.view.tracker!.end();
    palettes.delete(menu);
    this.#stop!();
    menu.view.hide(false);
    for (let above = menu.supermenu; above; above = above.supermenu) above.requestUpdate();
    attempt(() => menu.delegate?.menuDidClose?.(menu));
    post(menu, 'ns-menu-did-close');
  }

  #moveTo({ x, y }: Point): void {
    const menu = this.#menu;
    if (!menu.isOpen) return;
    menu.view.anchor = {
      side: 'beside',
      box() {
        // Kept within the viewport here, since placing would flip it at the edge.
        const width = menu.offsetWidth;
        const left = clamp(x, 4, viewport().width - width - 4);
        return { x: isRtl(menu) ? left + width : left, y, width: 0, height: 0 };
      },
    };
    if (menu.isTornOff) menu.view.position();
    else this.#tear();
  }

  #tear(): void {
    const menu = this.#menu;
    const old = menu.view.tracker!;
    old.highlight(menu, null);
    palettes.add(menu);
    // With a tracker of its own, the menu stays behind when the old one closes the rest.
    const tracker = createTracker(menu, true);
    old.end();
    const stops = [tracker.attach(), observeValidation(() => menu.validateShownItems())];
    this.#stop = () => stops.forEach((stop) => stop());
    menu.view.forgetValidation();
    menu.drawNow();
  }
}
