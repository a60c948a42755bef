import { type Claim, findClaim } from './dispatch.js';
import { nextResponders } from './next-responder.js';
import { oncePerPass } from './pass.js';
import type { Target, ValidatedItem } from './protocol.js';
import type { Sender } from './sender.js';
import { keyWindow, rememberedResponder, windowOf } from './windows.js';

const windowAround = oncePerPass((element: Element) => windowOf(element));

/**
 * Validates the action of a control that is always on screen. One in a window that is neither key
 * nor a panel speaks for that window, not for the one with focus.
 */
export function claimFor(
  sender: Element & Sender,
  item: ValidatedItem,
  target: Target = sender.target,
): Claim | null {
  if (!sender.action) return null;
  const window = windowAround(
    nextResponders.has(sender) ? sender : (sender.parentElement ?? sender),
  );
  const isInactive = window && !window.panel && window !== keyWindow();
  const origin = isInactive ? (rememberedResponder(window) ?? window) : null;
  return findClaim({ action: sender.action, target, sender, item, origin });
}
