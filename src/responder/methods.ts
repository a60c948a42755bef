import { attempt } from '../dom/report.js';
import type { ActionDetail, Responder, ValidatedItem } from './protocol.js';

const NOT_ACTIONS = /^(constructor|validateMenuItem|validateUserInterfaceItem)$/;

/** Printing a function is slow, and validation asks about the same few at every key. */
const verdicts = new WeakMap<object, boolean>();

/** Whether the author gave `responder` a method for `action`. Built-ins never count. */
export function respondsTo(responder: object, action: string): boolean {
  const method: unknown = Reflect.get(responder, action);
  if (typeof method !== 'function' || NOT_ACTIONS.test(action)) return false;
  let isOwn = verdicts.get(method);
  // A bound function prints as native code too.
  isOwn ??=
    method.name.startsWith('bound ') ||
    !/\{\s*\[native code\]\s*\}$/.test(Function.prototype.toString.call(method));
  verdicts.set(method, isOwn);
  return isOwn;
}

/** A validator that returns nothing means yes; one that throws means no. */
export function validates(responder: Responder, item: ValidatedItem | null): boolean {
  const validate = responder.validateMenuItem ?? responder.validateUserInterfaceItem;
  if (!item || !validate) return true;
  return !!attempt(() => {
    const answer = validate.call(responder, item);
    return answer === undefined || answer;
  });
}

export function invoke(responder: object, { action, sender, clipboardData }: ActionDetail): void {
  const methods = responder as Record<string, (...values: unknown[]) => unknown>;
  const result = attempt(() => methods[action]!(sender, ...(clipboardData ? [clipboardData] : [])));
  if (result instanceof Promise) result.catch(reportError);
}
