import { activeElement, closest, contains, parentOf } from '../dom/tree.js';
import { firstResponder, refusesFirstResponder } from './first-responder.js';
import { nextResponders } from './next-responder.js';
import { isWindow, keyWindow, mainWindow, rememberedResponder } from './windows.js';

const MODAL = 'dialog:modal, [aria-modal=true]';

/** The modal dialog that the user is in. One that refuses first responder stands outside the chain. */
export function currentModal(): Element | null {
  const around = (element: Element | null): Element | null =>
    closest(element, (each) => each.matches(MODAL) && !refusesFirstResponder(each));
  return (
    around(activeElement()) ??
    around(firstResponder()) ??
    // A click on a dialog's backdrop, or the removal of its focused control, leaves nothing focused.
    [...document.querySelectorAll('dialog:modal')].at(-1) ??
    null
  );
}

export function isBehindModal(element: Element): boolean {
  const modal = currentModal();
  return !!modal && !contains(modal, element);
}

const startOf = (window: Element | null): Element | null =>
  window && (rememberedResponder(window) ?? window);

/** Every node that an action visits, in order, shadow roots and slots included. */
export function chainFrom(origin: Element | null, sender?: unknown): Node[] {
  const modal = currentModal();
  const chain = new Set<Node>();
  const isReachable = (node: unknown): node is Element =>
    node instanceof Element && (!modal || contains(modal, node));

  /** Adds nodes until one is on the chain already, or is also an ancestor of `panel`. */
  const climb = (node: Node | null, panel?: Node): void => {
    while (node && node !== document && !chain.has(node)) {
      if (panel && contains(node, panel)) return;
      chain.add(node);
      const next = nextResponders.get(node);
      if (next?.isConnected && !chain.has(next)) {
        node = next;
        continue;
      }
      if (node === modal) return;
      const main = isWindow(node) && node.panel && mainWindow();
      if (main && isReachable(main)) climb(startOf(main), node);
      node = parentOf(node);
    }
  };

  const start = origin ?? firstResponder() ?? startOf(keyWindow());
  climb(isReachable(start) ? start : modal);
  if (isReachable(sender)) climb(sender);
  return modal ? [...chain] : [...chain, document];
}

/** The elements that an action from `sender` would visit now, in order, and then the document. */
export function responderChain(sender?: unknown): (Element | Document)[] {
  return chainFrom(null, sender).filter(
    (node) => node instanceof Element || node instanceof Document,
  );
}
