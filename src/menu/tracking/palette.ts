import { html, type TemplateResult } from 'lit';
import { followPointer, SLOP } from '../../dom/drag.js';
import { listen, take } from '../../dom/events.js';
import { spendKey } from '../../dom/held-key.js';
import { clamp, type Point, rectOf, viewport } from '../../dom/placement.js';
import { isRtl } from '../../dom/tree.js';
import { arrowOffset } from '../../keys/arrows.js';
import { observeValidation } from '../../responder/validation.js';
import { translate } from '../../theme/translate.js';
import type { NSMenu } from '../menu.js';
import { tellDidClose } from '../model/tell.js';
import type { PopupView } from '../view/popup-view.js';
import { createTracker } from './create-tracker.js';
import { hitOf } from './hit.js';
import { trackerOf } from './tracker.js';

/** Tears a menu off into a floating palette, which stays open and stays validated. */
export class Palette {
  readonly #menu: NSMenu;
  readonly #view: PopupView;
  #stop: (() => void) | null = null;

  constructor(menu: NSMenu, view: PopupView) {
    this.#menu = menu;
    this.#view = view;
    listen(menu, { keydown: (event) => this.#onKeyDown(event) });
  }

  /** What screen readers are told in place of the title bar, since a menu holds only items. */
  get hint(): string | null {
    if (!this.#menu.tearOff) return null;
    return this.#view.isTornOff
      ? translate('Escape closes the palette')
      : translate('Shift+Enter tears the menu off');
  }

  /** The grip, or the palette's title. */
  renderTitleBar(title: string): TemplateResult {
    const { isTornOff } = this.#view;
    return html`<div
      part="title-bar"
      class=${isTornOff ? 'palette' : 'grip'}
      aria-hidden="true"
      @pointerdown=${(press: PointerEvent) => this.#onPress(press)}
    >
      <span class="close" @click=${() => this.close()}>×</span>${isTornOff ? title : ''}
    </div>`;
  }

  close(): void {
    const view = this.#view;
    if (!view.isTornOff) return;
    trackerOf(view)!.end();
    view.isTornOff = false;
    this.#stop!();
    view.hide(false);
    for (let above = this.#menu.supermenu; above; above = above.supermenu) above.requestUpdate();
    tellDidClose(this.#menu);
  }

  /** A drag tears the menu off and moves it; a click tears it off where it is. */
  #onPress(press: PointerEvent): void {
    if (press.button !== 0) return;
    const { x, y } = rectOf(this.#menu);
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
  #onKeyDown(event: KeyboardEvent): void {
    const view = this.#view;
    const wasTornOff = view.isTornOff;
    const offset = wasTornOff ? arrowOffset(event) : event.key === 'Enter' && { x: 24, y: 24 };
    if (!this.#menu.tearOff || !event.shiftKey || !offset || hitOf(event).view !== view) return;
    take(event);
    if (!wasTornOff) spendKey();
    const { x, y } = rectOf(this.#menu);
    this.#moveTo({ x: x + offset.x, y: y + offset.y });
    if (!wasTornOff) trackerOf(view)?.focusRoot();
  }

  #moveTo({ x, y }: Point): void {
    const menu = this.#menu;
    const view = this.#view;
    if (!view.isShown || view.isLifted) return;
    view.anchor = {
      side: 'beside',
      box() {
        // Kept within the viewport here, since placing would flip it at the edge.
        const { width } = rectOf(menu);
        const left = clamp(x, 4, viewport().width - width - 4);
        return { x: isRtl(menu) ? left + width : left, y, width: 0, height: 0 };
      },
    };
    if (view.isTornOff) view.position();
    else this.#tear();
  }

  #tear(): void {
    const view = this.#view;
    const old = trackerOf(view)!;
    old.highlight(view, null);
    view.isTornOff = true;
    // With a tracker of its own, the menu stays behind when the old one closes the rest.
    const tracker = createTracker(view, true);
    old.end();
    const stops = [tracker.attach(), observeValidation(() => view.revalidate())];
    this.#stop = () => stops.forEach((stop) => stop());
    view.revalidate();
    view.drawNow();
  }
}
