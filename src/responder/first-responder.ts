import { listen, whileUsed } from '../dom/events.js';
import { singleton } from '../dom/singleton.js';
import { activeElement, closest, originOf } from '../dom/tree.js';
import { focusWithSelection, saveFieldState } from './field-state.js';
import { requestValidation } from './validation.js';
import { noteFirstResponder } from './windows.js';

const state = singleton('focus', () => ({
  /** Weak, since nothing tells us when a focused element is removed. */
  last: null as WeakRef<HTMLElement> | null,
  refusers: new WeakSet<Element>(),
}));

/** Marks an element that takes focus for itself and its content without becoming first responder. */
export function setRefusesFirstResponder(element: Element, refuses: boolean): void {
  state.refusers[refuses ? 'add' : 'delete'](element);
}

export function refusesFirstResponder(element: Element | null): boolean {
  return !!closest(
    element,
    (each) => state.refusers.has(each) || each.hasAttribute('refuses-first-responder'),
  );
}

/** The focused element or, while a menu or a command's control has focus, the one before it. */
export function firstResponder(): Element | null {
  const active = activeElement();
  if (!refusesFirstResponder(active)) return active;
  const last = state.last?.deref();
  return last?.isConnected ? last : null;
}

/** Focuses `element`, with the selection that it had. Returns whether it is now first responder. */
export function makeFirstResponder(element: Element): boolean {
  if (!(element instanceof Element) || refusesFirstResponder(element)) return false;
  const before = activeElement();
  focusWithSelection(element as HTMLElement);
  const active = activeElement();
  // A window or a shadow host hands focus on to something inside it.
  return active === element || (active !== before && element.matches(':focus-within'));
}

/** Call before moving focus into a menu. Returns the function that gives it back. */
export function borrowFocus(): () => void {
  noteFocus();
  const lender = activeElement();
  if (lender) saveFieldState(lender);
  return () => {
    if (lender?.isConnected) focusWithSelection(lender);
    if (activeElement() !== lender) returnFocus();
  };
}

/** Moves focus from a control that refuses first responder back to the first responder. */
export function returnFocus(): void {
  const responder = firstResponder();
  if (responder) focusWithSelection(responder as HTMLElement);
  else activeElement()?.blur();
}

function noteFocus(): void {
  const active = activeElement();
  if (refusesFirstResponder(active)) return;
  state.last = active && new WeakRef(active);
  if (active) noteFirstResponder(active);
}

/** Keeps the first responder and the key window current while any of our elements is connected. */
export const trackFocus = singleton('track-focus', () =>
  whileUsed(() => {
    // A move within one shadow tree never reaches the document, so the trees around focus get listeners too.
    const roots = new Map<Node, () => void>();

    const focusin = (): void => {
      const wanted = new Set<Node>([document]);
      for (let node: Node | null = activeElement(); node;) {
        const root = node.getRootNode();
        wanted.add(root);
        node = root instanceof ShadowRoot ? root.host : null;
      }
      for (const [root, stop] of roots) if (!wanted.has(root) && roots.delete(root)) stop();
      for (const root of wanted) {
        if (!roots.has(root))
          roots.set(root, listen(root, { focusin, focusout }, { capture: true }));
      }
      noteFocus();
      requestValidation();
    };

    const focusout = (event: FocusEvent): void => {
      const origin = originOf(event) as HTMLElement;
      if (event.relatedTarget) return saveFieldState(origin, false);
      // When the browser's own window loses focus, the element stays active.
      if (origin !== activeElement() && origin === state.last?.deref()) state.last = null;
      requestValidation();
    };

    const stopPresses = listen(document, {
      mousedown: (event) => {
        const button = closest(originOf(event), (each) => each.localName === 'button');
        if (refusesFirstResponder(button)) event.preventDefault();
      },
    });
    focusin();
    return () => {
      stopPresses();
      for (const stop of roots.values()) stop();
    };
  }),
);
