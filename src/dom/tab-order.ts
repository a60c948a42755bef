import { membersOf } from './members.js';
import { closest } from './tree.js';

/** The elements under `parent` as they are laid out, through slots and open shadow roots. */
function* shownIn(parent: Element): Generator<HTMLElement> {
  const { shadowRoot, children } = membersOf(parent);
  const slotted = (parent as HTMLSlotElement).assignedElements?.() ?? [];
  for (const child of slotted.length ? slotted : (shadowRoot?.children ?? children)) {
    yield child as HTMLElement;
    yield* shownIn(child);
  }
}

function isTabStop(element: HTMLElement): boolean {
  const own = membersOf(element);
  const isEditor = own.isContentEditable && own.hasAttribute('contenteditable');
  const isReachable = own.tabIndex >= 0 || (isEditor && !own.hasAttribute('tabindex'));
  return (
    isReachable &&
    !own.matches(':disabled, a:not([href], [tabindex])') &&
    own.checkVisibility({ visibilityProperty: true }) &&
    !closest(element, (each) => each.hasAttribute('inert'))
  );
}

/** Where Tab would take focus, for a press that the browser has already been told to drop. */
export function nextTabStop(from: HTMLElement, isBackward: boolean): HTMLElement | undefined {
  const rank = (element: HTMLElement): number =>
    Math.max(0, membersOf(element).tabIndex) || 2 ** 15;
  const stops = [...shownIn(from.ownerDocument.body)]
    .filter((element) => element === from || isTabStop(element))
    .sort((a, b) => rank(a) - rank(b));
  return stops[stops.indexOf(from) + (isBackward ? -1 : 1)];
}
