import { ReactiveElement } from '@lit/reactive-element';
import { adoptEarlyProperties, checkAttribute, reflectedAttributes } from './reflect.js';
import { attempt } from './report.js';
import { singleton } from './singleton.js';

const page = singleton('elements', () => ({ connected: new Set<ReactiveElement>(), edition: 0 }));
const { connected } = page;

/** Goes up with each `redrawAll`, so that whatever is cached can tell that it is out of date. */
export const pageEdition = (): number => page.edition;

/** Redraws every element, after a change to something page-wide such as the built-in strings. */
export function redrawAll(): void {
  page.edition++;
  for (const element of connected) element.requestUpdate();
}

/** A Lit element whose `@reflect` properties redraw it, and whose listeners end with its connection. */
export class NSElement extends ReactiveElement {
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

  /** @internal */
  drawNow(): void {
    this.requestUpdate();
    this.performUpdate();
  }

  /**
   * Runs these when the element leaves the document.
   * @internal
   */
  protected untilDisconnected(...cleanups: (() => void)[]): void {
    this.#cleanups.push(...cleanups);
  }
}
