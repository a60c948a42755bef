const attached = new WeakMap<HTMLElement, ElementInternals>();

/** An element's internals, which can be attached only once. */
export function internalsOf(element: HTMLElement): ElementInternals {
  let internals = attached.get(element);
  if (!internals) attached.set(element, (internals = element.attachInternals()));
  return internals;
}

/** Turns a `:state()` on or off. */
export function setState(element: HTMLElement, name: string, isOn: boolean): void {
  internalsOf(element).states[isOn ? 'add' : 'delete'](name);
}
