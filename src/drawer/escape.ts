import { whileUsed } from '../dom/events.js';
import { listenEverywhere } from '../dom/frames.js';
import { activeElement, contains } from '../dom/tree.js';
import { isComposing } from '../keys/match.js';
import { isBehindModal } from '../responder/chain.js';

interface Closable {
  drawer: Element & { open: boolean };
  frame: HTMLElement;
  close(): void;
}

/** The drawers on screen, the latest first. */
const stack: Closable[] = [];

function onKeyDown(event: KeyboardEvent): void {
  if (event.key !== 'Escape' || event.defaultPrevented || isComposing(event)) return;
  // The browser is about to close this popover.
  if (document.querySelector(':popover-open:not([popover=manual])')) return;
  const reachable = stack.filter(
    ({ drawer, frame }) => drawer.open && !frame.hidden && !isBehindModal(frame),
  );
  const top = reachable.find(({ drawer }) => contains(drawer, activeElement())) ?? reachable[0];
  if (!top) return;
  event.preventDefault();
  if (!event.repeat) top.close();
}

const listenForEscape = whileUsed(() => listenEverywhere({ keydown: onKeyDown }));

/** Lets Escape close this drawer while it is the topmost thing. Returns its undo. */
export function closeOnEscape(closable: Closable): () => void {
  const release = listenForEscape();
  stack.unshift(closable);
  return () => {
    stack.splice(stack.indexOf(closable), 1);
    release();
  };
}
