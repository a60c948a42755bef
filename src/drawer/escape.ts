import { whileUsed } from '../dom/events.js';
import { listenEverywhere } from '../dom/frames.js';
import { activeElement, contains } from '../dom/tree.js';
import { isComposing } from '../keys/match.js';
import { isBehindModal } from '../responder/chain.js';
import type { NSDrawer } from './drawer.js';

/** The drawers on screen, the latest first. */
const stack: NSDrawer[] = [];

function onKeyDown(event: KeyboardEvent): void {
  if (event.key !== 'Escape' || event.defaultPrevented || isComposing(event)) return;
  // The browser is about to close this popover.
  if (document.querySelector(':popover-open:not([popover=manual])')) return;
  const reachable = stack.filter(
    ({ open, view }) => open && !view.frame.hidden && !isBehindModal(view.frame),
  );
  const drawer = reachable.find((each) => contains(each, activeElement())) ?? reachable[0];
  if (!drawer) return;
  event.preventDefault();
  if (!event.repeat) drawer.travel.request(false);
}

const listenForEscape = whileUsed(() => listenEverywhere({ keydown: onKeyDown }));

/** Lets Escape close this drawer while it is the topmost thing. Returns its undo. */
export function closeOnEscape(drawer: NSDrawer): () => void {
  const release = listenForEscape();
  stack.unshift(drawer);
  return () => {
    stack.splice(stack.indexOf(drawer), 1);
    release();
  };
}
