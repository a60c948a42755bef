import { listen } from '../dom/events.js';
import { invoke, respondsTo, validates } from './methods.js';
import type { Responder } from './protocol.js';
import { requestValidation } from './validation.js';

/**
 * Puts `responder` on the chain at `node`: it takes the actions that it has methods for, while
 * focus is in the node. Returns the function that takes it off again.
 */
export function addResponder<T extends object>(
  node: Element | Document,
  responder: T & Responder & ThisType<T>,
): () => void {
  if (!(node instanceof Node)) {
    throw new TypeError(`addResponder needs an element or a document, not ${String(node)}.`);
  }
  if (Object(responder) !== responder) {
    throw new TypeError(`addResponder needs an object with methods, not ${String(responder)}.`);
  }
  const stop = listen(node, {
    'ns-validate': ({ detail: { action, item, claim } }) => {
      if (respondsTo(responder, action)) claim(validates(responder, item), responder);
    },
    'ns-action': (event) => {
      const { action, sender } = event.detail;
      if (event.defaultPrevented || !respondsTo(responder, action)) return;
      event.preventDefault();
      invoke(responder, action, sender);
    },
  });
  requestValidation();
  return () => {
    stop();
    requestValidation();
  };
}
