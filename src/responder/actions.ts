import { findClaim, type Query } from './dispatch.js';
import { type ActionName, actionName, type Target, type ValidatedItem } from './protocol.js';

/** The responder that has `action`: `target` if it does, or with no target the first on the chain. */
export function targetForAction(
  action: ActionName | null,
  target?: Target,
  sender?: unknown,
): object | null {
  return findClaim({ action: actionName(action ?? ''), target, sender })?.responder ?? null;
}

/** Validates `action` and performs it. Returns whether a responder took it. */
export function sendAction(action: ActionName | null, target?: Target, sender?: unknown): boolean {
  return send({ action: actionName(action ?? ''), target, sender });
}

/** Like `sendAction`, starting at `from` instead of at the first responder. */
export function tryToPerform(from: Element, action: ActionName | null, sender?: unknown): boolean {
  return send({ action: actionName(action ?? ''), origin: from, sender });
}

function send(query: Query): boolean {
  const { action } = query;
  const sender = query.sender as Partial<ValidatedItem> | null | undefined;
  const item: ValidatedItem =
    sender?.action === action
      ? (sender as ValidatedItem)
      : { action, tag: sender?.tag ?? 0, label: '', state: 'off' };
  const claim = findClaim({ ...query, item });
  return !!claim?.enabled && claim.perform();
}
