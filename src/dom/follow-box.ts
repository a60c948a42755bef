import { listen } from './events.js';

const STEPS = Array.from({ length: 51 }, (_, step) => step / 50);

/** Calls back when an element may have moved, changed size or been hidden. Returns its undo. */
export function followBox(element: Element, changed: (isScroll: boolean) => void): () => void {
  let shifts: IntersectionObserver | undefined;
  let last = '';

  // Nothing reports a move, but an element that moves leaves a root that was fitted around it.
  const fit = (): boolean => {
    const { top, right, bottom, left } = element.getBoundingClientRect();
    const { clientWidth, clientHeight } = document.documentElement;
    const margins = [top, clientWidth - right, clientHeight - bottom, left];
    const rootMargin = margins.map((margin) => `${-Math.floor(margin)}px`).join(' ');
    if (rootMargin === last) return false;
    last = rootMargin;
    shifts?.disconnect();
    shifts = new IntersectionObserver(() => fit() && changed(false), {
      root: document,
      rootMargin,
      threshold: STEPS,
    });
    shifts.observe(element);
    return true;
  };
  const update = (isScroll: boolean) => (): void => {
    fit();
    changed(isScroll);
  };
  const sizes = new ResizeObserver(() => fit() && changed(false));
  const attributes = new MutationObserver(update(false));
  sizes.observe(element, { box: 'border-box' });
  attributes.observe(element, { attributeFilter: ['style', 'class', 'hidden', 'dir'] });
  const stops = [window, visualViewport!].map((target) =>
    listen(
      target,
      { resize: update(false), scroll: update(true) },
      { capture: true, passive: true },
    ),
  );
  fit();
  return () => {
    for (const observer of [sizes, attributes, shifts]) observer?.disconnect();
    for (const stop of stops) stop();
  };
}
