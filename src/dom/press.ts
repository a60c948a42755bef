import { followPointer } from './drag.js';
import { listen } from './events.js';

interface PressHandlers {
  /** The pointer moved, or its pressure changed. */
  move(isInside: boolean, event: PointerEvent): void;
  /** `clicks` says whether a click follows. */
  end(clicks: boolean): void;
}

export const isPressKey = (event: KeyboardEvent): boolean =>
  /^(Enter| )$/.test(event.key) && !event.ctrlKey && !event.metaKey && !event.altKey;

/**
 * Follows a press on a button of our own, by pointer or by key, until it is released, cancelled or
 * loses focus. A key's release clicks the element. Returns a function that cancels the press.
 */
export function followPress(
  element: HTMLElement,
  start: PointerEvent | KeyboardEvent,
  handlers: PressHandlers,
): () => void {
  const end = (clicks = false): void => {
    if (!stops.length) return;
    for (const stop of stops.splice(0)) stop();
    handlers.end(clicks);
  };
  const isInside = ({ clientX, clientY }: PointerEvent): boolean => {
    const { left, right, top, bottom } = element.getBoundingClientRect();
    return clientX >= left && clientX < right && clientY >= top && clientY < bottom;
  };
  const stops = [
    listen(window, { blur: () => end() }),
    listen(element, {
      focusout: () => end(),
      keyup: ({ key }) => {
        if (key !== (start as KeyboardEvent).key) return;
        end(true);
        element.click();
      },
    }),
  ];
  if (start instanceof PointerEvent) {
    stops.push(
      followPointer(start, {
        move: (_, event) => handlers.move(isInside(event), event),
        end: (event) => end(event.type === 'pointerup' && isInside(event)),
      }),
    );
  }
  return () => end();
}
