import { attempt } from './report.js';

/**
 * Takes off the values that were set before the element was defined, which hide its accessors.
 * Returns the function that sets them anew.
 */
export function takeEarlyProperties(element: HTMLElement): () => void {
  const early = Object.entries(element).filter(([key]) => key in Object.getPrototypeOf(element));
  for (const [key] of early) Reflect.deleteProperty(element, key);
  return () => {
    for (const [key, value] of early.splice(0)) attempt(() => Reflect.set(element, key, value));
  };
}
