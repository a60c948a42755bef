import { KeyboardInput } from './keyboard-input.js';
import type { NSMenuBase } from './menu-base.js';
import { PointerInput } from './pointer-input.js';
import { Tracker } from './tracker.js';

/** A tracker that answers to the keyboard and the pointer. */
export function createTracker(root: NSMenuBase, isPersistent: boolean): Tracker {
  return new Tracker(root, isPersistent, (tracker) => [
    new KeyboardInput(tracker),
    new PointerInput(tracker),
  ]);
}
