import { singleton } from '../dom/singleton.js';
import { requestValidation } from './validation.js';

export const nextResponders = singleton('next', () => new WeakMap<Node, Element>());

/** Makes the chain go from `element` to `next` instead of to its parent. Null undoes that. */
export function setNextResponder(element: Element, next: Element | null): void {
  if (next) nextResponders.set(element, next);
  else nextResponders.delete(element);
  requestValidation();
}
