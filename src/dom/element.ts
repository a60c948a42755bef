import type { CSSResult } from 'lit';
import { PlainElement } from './plain-element.js';
import { joinRedraws } from './redraw.js';
import { takeEarlyProperties } from './reflect.js';
import { attempt } from './report.js';

/**
 * An element that draws once for any number of changes, and whose listeners end with its connection.
 * It stands in for ReactiveElement, most of whose 2 kB is a property system that `@reflect` replaces.
 */
export abstract class NSElement extends PlainElement {
  /** @internal */
  static styles: CSSResult[];
  /** @internal */
  static slotAssignment: SlotAssignmentMode = 'named';

  /** Put off until the attributes are in, over which they win. */
  readonly #setEarlyProperties = takeEarlyProperties(this);
  #isPending = false;
  #cleanups: (() => void)[] = [];

  /** @internal */
  hasUpdated = false;

  /** Resolves once the changes made so far are drawn. */
  get updateComplete(): Promise<boolean> {
    return Promise.resolve().then(() => !this.#isPending || this.updateComplete);
  }

  /** @internal */
  requestUpdate(): void {
    if (this.#isPending) return;
    this.#isPending = true;
    queueMicrotask(() => this.performUpdate());
  }

  /** @internal Draws now what is due. */
  performUpdate(): void {
    if (this.#isPending) this.drawNow();
  }

  /** @internal What changes during `draw` is taken to be drawn by it; what `updated` changes is not. */
  drawNow(): void {
    this.#isPending = !!this.shadowRoot;
    if (!this.#isPending) return;
    attempt(() => this.draw());
    this.#isPending = false;
    this.hasUpdated = true;
    this.updated();
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (old === value) return;
    super.attributeChangedCallback(name, old, value);
    this.requestUpdate();
  }

  /** @internal */
  connectedCallback(): void {
    this.#setEarlyProperties();
    if (!this.shadowRoot) {
      const { styles, slotAssignment } = this.constructor as typeof NSElement;
      this.attachShadow({ mode: 'open', slotAssignment }).adoptedStyleSheets = styles.map(
        ({ styleSheet }) => styleSheet!,
      );
    }
    this.untilDisconnected(joinRedraws(this));
    this.requestUpdate();
  }

  /** @internal */
  disconnectedCallback(): void {
    for (const cleanup of this.#cleanups.splice(0)) cleanup();
  }

  /** @internal Runs these when the element leaves the document. */
  protected untilDisconnected(...cleanups: (() => void)[]): void {
    this.#cleanups.push(...cleanups);
  }

  /** @internal */
  protected abstract draw(): void;

  /** @internal */
  protected updated(): void {}
}
