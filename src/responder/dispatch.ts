import { listen, post } from '../dom/events.js';
import { textFieldOf } from '../dom/text-field.js';
import { elementById, parentOf } from '../dom/tree.js';
import { chainFrom } from './chain.js';
import { canEdit, edit, isEditingAction } from './editing.js';
import { invoke, respondsTo, validates } from './methods.js';
import type { Target, ValidatedItem } from './protocol.js';
import { requestValidation } from './validation.js';

export interface Query {
  action: string;
  target?: Target;
  sender?: unknown;
  /** What to validate. Without one, no validator runs. */
  item?: ValidatedItem;
  /** Where to start instead of at the first responder. */
  origin?: Element | null;
}

/** Who has an action, and whether it may run now. */
export interface Claim {
  responder: object;
  enabled: boolean;
  /** Set where a text field answers with the browser's own editing. */
  isBuiltIn?: boolean;
  /** Returns false if a capturing listener cancelled the action. */
  perform(): boolean;
}

export function findClaim(query: Query): Claim | null {
  const { action, sender, item = null } = query;
  if (!action) return null;
  if (!query.target) return ask(chainFrom(query.origin ?? null, sender), query);

  const target =
    typeof query.target === 'string'
      ? elementById(sender instanceof Node ? sender : document, query.target.replace(/^#/, ''))
      : query.target;
  const claim = target instanceof Node ? ask([target], query) : null;
  if (claim || !target || !respondsTo(target, action)) return claim;
  return {
    responder: target,
    enabled: validates(target, item),
    perform() {
      invoke(target, action, sender);
      requestValidation();
      return true;
    },
  };
}

/** Sends `ns-validate` along the chain: one bubbling event for each stretch that follows the DOM. */
function ask(chain: Node[], query: Query): Claim | null {
  const { action, item = null } = query;
  const field = isEditingAction(action) && chain[0] instanceof Element && textFieldOf(chain[0]);
  let found: Claim | null = null;

  for (let start = 0, end = 0; end < chain.length && !found; end++) {
    const last = chain[end]!;
    if (last !== field && parentOf(last) === chain[end + 1]) continue;

    const claim = (enabled = true, responder?: object): void => {
      const node = event.currentTarget;
      if (!node) return;
      event.stopImmediatePropagation();
      found = { responder: responder ?? node, enabled, perform: () => deliver(node, query) };
    };
    const detail = { action, item, claim };
    const event = new CustomEvent('ns-validate', { bubbles: true, composed: true, detail });
    const stop =
      last !== document &&
      listen(last, { 'ns-validate': (each) => each === event && each.stopPropagation() });
    chain[start]!.dispatchEvent(event);
    if (stop) stop();
    start = end + 1;

    // A field's own responders come before its built-in editing, and its ancestors after.
    if (last === field) found ??= editingClaim(field, query);
  }
  return found;
}

function editingClaim(field: HTMLElement, query: Query): Claim {
  return {
    responder: field,
    enabled: !query.item || canEdit(field, query.action),
    isBuiltIn: true,
    perform: () => deliver(field, query, () => edit(field, query.action)),
  };
}

/** Sends `ns-action` to the node that claimed it, and no further, so that one responder acts. */
function deliver(
  node: EventTarget,
  { action, sender = null }: Query,
  builtIn?: () => void,
): boolean {
  let arrived = false;
  const detail = { action, sender };
  const stopArrival = listen(
    node,
    {
      'ns-action': (event) => {
        if (event.detail !== detail) return;
        arrived = !event.defaultPrevented;
        if (!arrived) event.stopImmediatePropagation();
      },
    },
    { capture: true },
  );
  const stopBubbling = listen(node, {
    'ns-action': (event) => event.detail === detail && event.stopPropagation(),
  });
  const isUnhandled = post(node, 'ns-action', detail, { cancelable: true });
  stopArrival();
  stopBubbling();
  if (arrived && isUnhandled) builtIn?.();
  requestValidation();
  return arrived;
}
