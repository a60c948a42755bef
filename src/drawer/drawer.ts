import { html, type TemplateResult } from 'lit';
import { post } from '../dom/events.js';
import { clamp, type Size } from '../dom/placement.js';
import { attempt } from '../dom/report.js';
import { contains, elementById, hostParent, isRtl } from '../dom/tree.js';
import { trackFocus } from '../responder/first-responder.js';
import { observeValidation } from '../responder/validation.js';
import { baseStyles } from '../theme/styles.js';
import { translate } from '../theme/translate.js';
import { NSDrawerBase } from './drawer-base.js';
import { drawerStyles } from './drawer.styles.js';
import { depthKey, EDGES, physicalEdge } from './geometry.js';
import { Gestures } from './gestures.js';
import { missingParent, Travel } from './travel.js';
import type { DrawerEdge, DrawerState, PhysicalEdge } from './types.js';
import { DrawerView } from './view.js';

/**
 * A panel that slides out from an edge of its parent window, which can be any element.
 *
 * @tag ns-drawer
 * @slot - The content.
 * @csspart panel - The box that slides.
 * @csspart content - The scrolling box around the content.
 * @csspart handle - The outer edge, which resizes.
 * @csspart grip - The tab of a closed drawer.
 * @fires {CustomEvent<null>} ns-drawer-should-open - A gesture or an action asks to open. Cancelable.
 * @fires {CustomEvent<null>} ns-drawer-should-close - A gesture or an action asks to close. Cancelable.
 * @fires {CustomEvent<null>} ns-drawer-will-open - The drawer is about to slide out.
 * @fires {CustomEvent<null>} ns-drawer-did-open - It is all the way out.
 * @fires {CustomEvent<null>} ns-drawer-will-close - It is about to slide in.
 * @fires {CustomEvent<null>} ns-drawer-did-close - It is all the way in.
 * @fires {CustomEvent<{ size: Size }>} ns-drawer-will-resize - The user is resizing it or its parent. A listener may change `detail.size`.
 */
export class NSDrawer extends NSDrawerBase {
  /** @internal */
  static override styles = [baseStyles, drawerStyles];

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'hidden', 'aria-label'];
  }

  /** @internal */
  readonly view: DrawerView = new DrawerView(this);

  /** @internal */
  readonly gestures: Gestures = new Gestures(this);
  /** @internal */
  readonly travel: Travel = new Travel(this);

  #chosenParent: Element | null = null;

  /** Where the drawer is in its travel. */
  get state(): DrawerState {
    return this.travel.state;
  }

  /** The edge in use; while closed, the preferred one. */
  get edge(): PhysicalEdge {
    return this.view.berth?.edge ?? this.view.preferredEdge;
  }

  /** The element that the drawer is attached to. A change waits until the drawer has closed. */
  get parentWindow(): Element | null {
    const { heldParent } = this.travel;
    if (heldParent?.isConnected) return heldParent;
    return (
      this.#chosenParent ?? (this.htmlFor ? elementById(this, this.htmlFor) : hostParent(this))
    );
  }
  set parentWindow(parent: Element | null) {
    if (parent && (!(parent instanceof Element) || contains(this, parent))) {
      throw new TypeError(
        `A parentWindow is an element outside the drawer, not ${String(parent)}.`,
      );
    }
    this.#chosenParent = parent ?? null;
    this.requestUpdate();
  }

  /** Opens the drawer, without asking. Throws if it has no parent window. */
  show(): void {
    if (!this.parentWindow) throw new DOMException(missingParent(this), 'InvalidStateError');
    if (this.isConnected) this.performUpdate();
    this.open = true;
  }

  /** Closes the drawer, without asking. */
  close(): void {
    this.open = false;
  }

  /** Asks to close a drawer that is all the way open, and to open any other. */
  toggle(sender?: unknown): void;
  toggle(): void {
    this.travel.request(this.travel.state !== 'open');
  }

  /** Opens the drawer on this edge, or moves it there. */
  openOnEdge(edge: DrawerEdge): void {
    if (!EDGES.includes(edge))
      throw new RangeError(`"${edge}" is not an edge: expected one of ${EDGES.join(', ')}.`);
    const { view, parentWindow } = this;
    view.forcedEdge = parentWindow && physicalEdge(edge, isRtl(parentWindow));
    if (view.berth && view.berth.edge !== view.forcedEdge) {
      view.berth = null;
      this.travel.moveTo(view.findBerth());
    }
    this.show();
  }

  /** @internal Applies the limits to a depth that the user asks for, then the delegate and the listeners. */
  resizeTo(depth: number): void {
    const { view } = this;
    const key = depthKey(this.edge);
    const proposed: Size = {
      width: view.length,
      height: view.length,
      [key]: clamp(depth, ...view.range),
    };
    const detail = {
      size: attempt(() => this.delegate?.drawerWillResizeContents?.(this, proposed)) ?? proposed,
    };
    post(this, 'ns-drawer-will-resize', detail);
    if (detail.size?.[key] === view.depth) return;
    attempt(() => (this.contentSize = { ...this.contentSize, [key]: detail.size[key] }));
    this.performUpdate();
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (name === 'open' && this.hasUpdated) return this.travel.turn();
    super.attributeChangedCallback(name, old, value);
    if (name === 'for' && old !== null) this.#chosenParent = null;
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    this.untilDisconnected(
      trackFocus(),
      observeValidation(() => this.travel.findParent()),
      () => {
        this.gestures.stop();
        if (this.hasUpdated) this.travel.arrive();
      },
    );
    this.requestUpdate();
  }

  /** @internal */
  protected override render(): TemplateResult {
    const { gestures } = this;
    const name = this.label || this.ariaLabel || translate('Drawer');
    const keepFromScrolling = {
      passive: false,
      handleEvent: (event: Event) =>
        gestures.isDragging && event.cancelable && event.preventDefault(),
    };
    return html`
      <dialog hidden aria-label=${name} @click=${this.#onBackdropClick} @cancel=${this.#onCancel}>
        <div part="panel" @touchmove=${keepFromScrolling}>
          <slot
            part="content"
            @pointerdown=${(press: PointerEvent) => gestures.drag(press, 'panel')}
          ></slot>
          <div
            part="handle"
            role="separator"
            tabindex="0"
            aria-label=${translate('Resize {name}', { name })}
            refuses-first-responder
            @pointerdown=${(press: PointerEvent) => gestures.drag(press, 'handle')}
            @mousedown=${(event: Event) => event.preventDefault()}
            @keydown=${(event: KeyboardEvent) => gestures.onHandleKey(event)}
          ></div>
        </div>
      </dialog>
      <button
        part="grip"
        hidden
        aria-label=${translate('Open {name}', { name })}
        refuses-first-responder
        @pointerdown=${(press: PointerEvent) => gestures.drag(press, 'grip')}
        @click=${this.#onGripClick}
      ></button>
    `;
  }

  /** @internal */
  protected override updated(): void {
    super.updated();
    if (this.isConnected) this.travel.update();
  }

  #onGripClick({ detail }: MouseEvent): void {
    this.travel.request(true);
    if (!detail && !this.modal) this.view.part('handle').focus({ preventScroll: true });
  }

  #onBackdropClick({ target }: Event): void {
    if (target === this.view.frame) this.travel.request(false);
  }

  /** The system's back gesture. A second one in a row cannot be refused. */
  #onCancel(event: Event): void {
    if (event.target !== this.view.frame) return;
    event.preventDefault();
    if (event.cancelable) this.travel.request(false);
    else this.close();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'ns-drawer': NSDrawer;
  }
}
