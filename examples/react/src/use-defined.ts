import { useSyncExternalStore } from 'react';

function subscribe(notify: () => void) {
  void customElements.whenDefined('ns-menu').then(notify);
  return () => {};
}

/** False on a server, while hydrating, and until the elements are defined. */
export const useDefined = () =>
  useSyncExternalStore(
    subscribe,
    () => !!customElements.get('ns-menu'),
    () => false,
  );
