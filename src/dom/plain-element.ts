import { checkAttribute, reflectedAttributes } from './reflect.js';

// Servers have no HTMLElement, and importing there must be safe.
const Base: typeof HTMLElement = globalThis.HTMLElement ?? Object;

/** The base of every element: it observes the `@reflect` attributes, and has no update cycle. */
export class PlainElement extends Base {
  /** @internal */
  static get observedAttributes(): string[] {
    return reflectedAttributes(this);
  }

  /** @internal */
  attributeChangedCallback(name: string, _old: string | null, value: string | null): void {
    checkAttribute(this, name, value);
  }
}
