import { whileUsed } from '../dom/events.js';
import { listenEverywhere } from '../dom/frames.js';
import { attempt } from '../dom/report.js';
import { singleton } from '../dom/singleton.js';
import { inOnePass } from './pass.js';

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
    inOnePass(() => state.observers.forEach((observer) => attempt(observer)));
    state.isPending = false;
  });
}

/** Validates once after each key or press, when editors have had time to take it in. */
const watchEditing = singleton('watch-editing', () =>
  whileUsed(() => {
    let timer: number | undefined;
    /** Whether a key has gone down and shown no effect, as in an editor that draws its own text. */
    let isKeyUnanswered = false;

    const settle = (): void => {
      isKeyUnanswered = false;
      // Two turns: the first lets `selectionchange` arrive, the second the timers that editors set on it.
      timer ??= setTimeout(() => {
        timer = setTimeout(() => {
          timer = undefined;
          requestValidation();
        }, 1);
      });
    };
    const stop = listenEverywhere(
      {
        input: settle,
        selectionchange: settle,
        select: settle,
        pointerup: settle,
        close: requestValidation,
        keydown: () => (isKeyUnanswered = true),
        keyup: () => isKeyUnanswered && settle(),
      },
      { capture: true },
    );
    return () => {
      clearTimeout(timer);
      stop();
    };
  }),
);

/** Calls back whenever the chain's answers may have changed. Returns its undo. */
export function observeValidation(observer: () => void): () => void {
  const release = watchEditing();
  state.observers.add(observer);
  return () => {
    state.observers.delete(observer);
    release();
  };
}
