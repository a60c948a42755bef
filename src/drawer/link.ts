/** Keeps something set up for one element at a time. */
export class Link {
  target: Element | null = null;

  readonly #setUp: (target: Element) => () => void;
  #undo: (() => void) | null = null;

  constructor(setUp: (target: Element) => () => void) {
    this.#setUp = setUp;
  }

  to(target: Element | null): void {
    if (target === this.target) return;
    this.#undo?.();
    this.target = target;
    this.#undo = target && this.#setUp(target);
  }
}
