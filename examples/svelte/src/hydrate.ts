import { flushSync, hydrate } from 'svelte';
import App from './App.svelte';

/** Takes over what `render` in server.ts wrote. */
export function start(container: Element) {
  hydrate(App, { target: container });
  flushSync();
}
