import { listen } from './events.js';
import { rectOf } from './placement.js';
import { observeSize, observeView } from './support.js';
import { globalOf } from './tree.js';

const STEPS = Array.from({ length: 51 }, (_, step) => step / 50);

/** Calls back when an element may have moved, changed size or been hidden. Returns its undo. */
export function followBox(element: Element, changed: (isScroll: boolean) => void): () => void {
  const view = globalOf(element);
  let stopShifts = (): void => {};
  let last = '';

  // Nothing reports a move, but an element that moves leaves a root that was fitted around it.
  const fit = (): boolean => {
    const { top, right, bottom, left } = rectOf(element);
    const { clientWidth, clientHeight } = view.document.documentElement;
    const margins = [top, clientWidth - right, clientHeight - bottom, left];
    const rootMargin = margins.map((margin) => `${-Math.floor(margin)}px`).join(' ');
    if (rootMargin === last) return false;
    last = rootMargin;
    stopShifts();
    const options = { root: view.document, rootMargin, threshold: STEPS };
    stopShifts = observeView(element, () => fit() && changed(false), options);
    return true;
  };
  const update = (isScroll: boolean) => (): void => {
    fit();
    changed(isScroll);
  };
  const attributes = new MutationObserver(update(false));
  attributes.observe(element, { attributeFilter: ['style', 'class', 'hidden', 'dir'] });
  const stops = [view, view.visualViewport ?? view].map((target) =>
    listen(
      target,
      { resize: update(false), scroll: update(true) },
      { capture: true, passive: true },
    ),
  );
  stops.push(observeSize(element, () => fit() && changed(false)));
  fit();
  return () => {
    attributes.disconnect();
    for (const stop of [...stops, stopShifts]) stop();
  };
}
