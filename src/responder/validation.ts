import { listen, whileUsed } from '../dom/events.js';
import { singleton } from '../dom/singleton.js';

const state = singleton('validation', () => ({
  observers: new Set<() => void>(),
  isPending: false,
}));

/**
 * Asks the controls on screen to validate again. Call it when your own state changes; focus,
 * selection, typing and actions already do. Calls made together share one pass.
 */
export function requestValidation(): void {
  if (state.isPending || !state.observers.size) return;
  state.isPending = true;
  queueMicrotask(() => {
    // Still pending during the pass, so that a validator which asks for another cannot loop.
    for (const observer of state.observers) observer();
    state.isPending = false;
  });
}

const watchEditing = whileUsed(() => {
  // `input` is heard last, so that the page's own listeners have updated their state by then.
  const stopInput = listen(window, { input: requestValidation });
  const stopSelection = listen(
    document,
    { selectionchange: requestValidation, select: requestValidation, close: requestValidation },
    { capture: true },
  );
  return () => {
    stopInput();
    stopSelection();
  };
});

/** Calls back whenever the chain's answers may have changed. Returns its undo. */
export function observeValidation(observer: () => void): () => void {
  const release = watchEditing();
  state.observers.add(observer);
  return () => {
    state.observers.delete(observer);
    release();
  };
}
