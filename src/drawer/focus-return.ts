import { listen } from '../dom/events.js';
import { activeElement, contains } from '../dom/tree.js';
import { focusWithSelection } from '../responder/focus.js';
import { firstResponder } from '../responder/first-responder.js';
import type { NSDrawer } from './drawer.js';

/** Remembers where focus came into a drawer from, and takes it back there. */
export class FocusReturn {
  readonly #drawer: NSDrawer;
  /** The best first. */
  #sources: (EventTarget | null)[] = [];

  constructor(drawer: NSDrawer) {
    this.#drawer = drawer;
    listen(drawer, {
      focusin: ({ relatedTarget }) => {
        if (relatedTarget && !contains(drawer, relatedTarget as Node))
          this.#sources[0] = relatedTarget;
      },
    });
  }

  /** Call as the drawer opens. */
  note(): void {
    this.#sources = [null, activeElement(), firstResponder()];
  }

  restore(): void {
    const { view, parentWindow } = this.#drawer;
    const isInside = (): boolean => contains(view.frame, activeElement());
    for (const source of [...this.#sources, view.part('grip'), parentWindow]) {
      if (source instanceof HTMLElement && isInside()) focusWithSelection(source);
    }
    if (isInside()) activeElement()!.blur();
  }
}
