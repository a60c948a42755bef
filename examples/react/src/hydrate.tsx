import { useEffect } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { App } from './App';

function Root({ onHydrated }: { onHydrated: () => void }) {
  useEffect(onHydrated, [onHydrated]);
  return <App />;
}

/** Takes over what `render` in server.tsx wrote, and resolves once that is done. */
export const start = (container: Element) =>
  new Promise<void>((resolve) => hydrateRoot(container, <Root onHydrated={resolve} />));
