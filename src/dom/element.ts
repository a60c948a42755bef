import { LitElement } from 'lit';
import { adoptEarlyProperties, checkAttribute, reflectedAttributes } from './reflect.js';
import { attempt } from './report.js';
import { singleton } from './singleton.js';

const connected = singleton('elements', () => new Set<LitElement>());

/** Redraws every element, after a change to something page-wide such as the built-in strings. */
export function redrawAll(): void {
  for (const element of connected) element.requestUpdate();
}

/** A LitElement whose `@reflect` properties redraw it, and whose listeners end with its connection. */
export class NSElement extends LitElement {
  #cleanups: (() => void)[] = [];

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...reflectedAttributes(this)];
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (old === value) return;
    checkAttribute(this, name, value);
    this.requestUpdate();
  }

  /** @internal */
  override connectedCallback(): void {
    attempt(() => adoptEarlyProperties(this));
    connected.add(this);
    super.connectedCallback();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    connected.delete(this);
    for (const cleanup of this.#cleanups.splice(0)) cleanup();
  }

  /**
   * Runs these when the element leaves the document.
   * @internal
   */
  protected untilDisconnected(...cleanups: (() => void)[]): void {
    this.#cleanups.push(...cleanups);
  }
}
