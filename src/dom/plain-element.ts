import { checkAttribute, reflectedAttributes } from './reflect.js';

// Servers have no HTMLElement, and importing there must be safe.
const Base: typeof HTMLElement = globalThis.HTMLElement ?? Object;

/** The base of elements that come by the thousand or draw nothing, and so skip Lit's update cycle. */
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
