import { consume } from './events.js';
import { listenEverywhere } from './frames.js';
import { inOurViewport, type Point } from './placement.js';

/** How far a pointer may wander, in pixels, and still count as held in place. */
export const SLOP = 5;

/** Where the pointer is in our own viewport, even for an event in a frame. */
export function pointOf({ clientX, clientY, view }: MouseEvent): Point {
  const box = { x: clientX, y: clientY, width: 0, height: 0 };
  const { x, y } = inOurViewport(box, view?.document ?? document);
  return { x, y };
}

export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

interface DragHandlers {
  /** `offset` is measured from where the press began. */
  move?(offset: Point, event: PointerEvent): void;
  /** The event is a `pointerup` or a `pointercancel`. */
  end?(event: PointerEvent): void;
}

/** Follows one pointer from its press until it lifts. Returns a function that stops early. */
export function followPointer(press: PointerEvent, handlers: DragHandlers): () => void {
  const start = pointOf(press);
  const end = (event: PointerEvent): void => {
    if (event.pointerId !== press.pointerId) return;
    stop();
    handlers.end?.(event);
  };
  const pointermove = (event: PointerEvent): void => {
    if (event.pointerId !== press.pointerId) return;
    const { x, y } = pointOf(event);
    handlers.move?.({ x: x - start.x, y: y - start.y }, event);
  };
  const stop = listenEverywhere(
    { pointermove, pointerup: end, pointercancel: end },
    { capture: true },
  );
  return stop;
}

const HOLD_MS = 450;

/** Calls back if the pointer stays down and in place. Returns a function that cancels the wait. */
export function onHold(press: PointerEvent, held: () => void): () => void {
  const cancel = (): void => {
    clearTimeout(timer);
    stop();
  };
  const timer = setTimeout(() => {
    cancel();
    held();
  }, HOLD_MS);
  const stop = followPointer(press, {
    move: ({ x, y }) => Math.hypot(x, y) > 2 * SLOP && cancel(),
    end: cancel,
  });
  return cancel;
}

/** Keeps the click that ends the present press from the page. */
export function swallowNextClick(): void {
  const stop = listenEverywhere(
    {
      click: (event) => {
        stop();
        if (event.isTrusted) consume(event);
      },
      mousedown: (event) => event.preventDefault(),
      // That click may never come.
      pointerdown: () => stop(),
      keydown: () => stop(),
    },
    { capture: true },
  );
}
