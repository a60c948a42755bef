import { singleton } from './singleton.js';

interface Redrawn {
  requestUpdate(): void;
}

const page = singleton('elements', () => ({ connected: new Set<Redrawn>(), edition: 0 }));

/** Goes up with each `redrawAll`, so that whatever is cached can tell that it is out of date. */
export const pageEdition = (): number => page.edition;

/** Redraws every element, after a change to something page-wide such as the built-in strings. */
export function redrawAll(): void {
  page.edition++;
  for (const element of page.connected) element.requestUpdate();
}

/** Has `redrawAll` reach an element. Returns its undo. */
export function joinRedraws(element: Redrawn): () => void {
  page.connected.add(element);
  return () => page.connected.delete(element);
}
