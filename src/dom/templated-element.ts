import type { PropertyValues } from '@lit/reactive-element';
import { render } from 'lit/html.js';
import { NSElement } from './element.js';

/** An element that draws a Lit template. Apart from NSElement, so that menus load no template engine. */
export abstract class TemplatedElement extends NSElement {
  protected abstract render(): unknown;

  /** @internal */
  protected override update(changed: PropertyValues): void {
    const template = this.render();
    super.update(changed);
    render(template, this.renderRoot, { host: this });
  }
}
