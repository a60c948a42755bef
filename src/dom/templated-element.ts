import { render } from 'lit';
import { NSElement } from './element.js';

/** An element that draws a Lit template. Apart from NSElement, so that menus load no template engine. */
export abstract class TemplatedElement extends NSElement {
  #internals: ElementInternals | undefined;

  /** @internal */
  protected get internals(): ElementInternals {
    return (this.#internals ??= this.attachInternals());
  }

  /** @internal Turns a `:state()` on or off. */
  setState(name: string, isOn: boolean): void {
    this.internals.states[isOn ? 'add' : 'delete'](name);
  }

  /** @internal The first match in the template. It is missing only before the first draw. */
  find<T extends HTMLElement = HTMLElement>(selector: string): T {
    return this.shadowRoot?.querySelector(selector) as T;
  }

  /** @internal */
  protected draw(): void {
    render(this.render(), this.shadowRoot!, { host: this });
  }

  /** @internal */
  protected abstract render(): unknown;
}
