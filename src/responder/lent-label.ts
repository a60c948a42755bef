import { setAttribute } from '../dom/reflect.js';
import { singleton } from '../dom/singleton.js';
import { isElement } from '../dom/tree.js';

/** A label that a validator gave, such as "Undo Move", and the attribute that it replaced. */
interface Loan {
  responder: WeakRef<object>;
  label: string | null;
  own: string | null;
}

const loans = singleton('lent-labels', () => new WeakMap<Element, Loan>());

/** Validates an item by `ask`. A label that a validator sets lasts while that responder answers. */
export function withLentLabel<T extends { responder: object }>(
  item: Element,
  ask: () => T | null,
): T | null {
  const before = item.getAttribute('label');
  const claim = ask();
  const label = item.getAttribute('label');
  let loan = loans.get(item);
  // The author has set another since.
  if (loan && loan.label !== before && loans.delete(item)) loan = undefined;

  if (loan && label === loan.own) {
    loans.delete(item);
  } else if (claim && label !== before) {
    const own = loan ? loan.own : before;
    loans.set(item, { responder: new WeakRef(claim.responder), label, own });
  } else if (loan && loan.responder.deref() !== claim?.responder) {
    loans.delete(item);
    setAttribute(item, 'label', loan.own);
    // The new responder may have set the very same label, which only a second look can show.
    return withLentLabel(item, ask);
  }
  return claim;
}

/** The `label` attribute as the author wrote it. */
export function ownLabelOf(item: Element): string | null {
  const loan = loans.get(item);
  const label = item.getAttribute('label');
  return loan?.label === label ? loan.own : label;
}

/** For a validator that has no more to say than the item's own label does. */
export function takeBackLabel(item: object): void {
  if (isElement(item)) setAttribute(item, 'label', ownLabelOf(item));
}
