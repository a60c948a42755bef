import type { PropertyValues } from '@lit/reactive-element';
import { render } from 'lit/html.js';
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

  protected abstract render(): unknown;

  /** @internal */
  protected override update(changed: PropertyValues): void {
    const template = this.render();
    super.update(changed);
    render(template, this.renderRoot, { host: this });
  }
}
