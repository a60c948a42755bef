import type { MenuView } from '../view/menu-view.js';
import { KeyboardInput } from './keyboard-input.js';
import { PointerInput } from './pointer-input.js';
import { Tracker } from './tracker.js';

/** A tracker that answers to the keyboard and the pointer. */
export function createTracker(root: MenuView, isPersistent: boolean): Tracker {
  return new Tracker(root, isPersistent, (tracker) => [
    new KeyboardInput(tracker),
    new PointerInput(tracker),
  ]);
}
