/** The next node that a composed event reaches after `node`. */
export function parentOf(node: Node): Node | null {
  // Content that no slot shows, such as a closed menu's items, bubbles straight to its parent.
  return (
    (node as Element).assignedSlot ??
    node.parentNode ??
    (node instanceof ShadowRoot ? node.host : null)
  );
}

/** The nearest element that passes `test`, from `node` upward through slots and shadow roots. */
export function closest(node: Node | null, test: (element: Element) => unknown): Element | null {
  for (; node; node = parentOf(node)) {
    if (node instanceof Element && test(node)) return node;
  }
  return null;
}

/** Whether `node` is `ancestor` or lies within it, through slots and shadow roots. */
export function contains(ancestor: Node, node: Node | null): boolean {
  while (node && node !== ancestor) node = parentOf(node);
  return !!node;
}

/** The focused element, through open shadow roots. */
export function activeElement(): HTMLElement | null {
  let active = document.activeElement;
  while (active?.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
  return active === document.body ? null : (active as HTMLElement | null);
}

/** The element with this id in the tree of `scope`, else in the trees around it. */
export function elementById(scope: Node, id: string): HTMLElement | null {
  const root = scope.getRootNode() as Partial<ShadowRoot>;
  return (
    root.getElementById?.(id) ??
    (root instanceof ShadowRoot ? elementById(root.host, id) : document.getElementById(id))
  );
}

/** The element where an event began, through open shadow roots. */
export function originOf(event: Event): Element | null {
  const origin = event.composedPath()[0] ?? event.target;
  return origin instanceof Element ? origin : null;
}

export function isRtl(element: Element): boolean {
  return getComputedStyle(element).direction === 'rtl';
}

/** The parent element, or the host of the shadow root that `element` is at the top of. */
export function hostParent(element: Element): Element | null {
  return element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host ?? null;
}

export function languageOf(element: Element): string {
  return closest(element, (each) => each.hasAttribute('lang'))?.getAttribute('lang') ?? '';
}
