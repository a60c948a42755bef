import { sendAction } from 'appkit-elements/responder';
import type { Drawing } from './drawing';
import { boardToCanvas, outline } from './paint';
import { moved, type Shape } from './shapes';

const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

export function handlePointer(context: CanvasRenderingContext2D, drawing: Drawing): void {
  const { canvas } = context;
  let drag: { from: DOMPoint; shapes: readonly Shape[]; hasMoved: boolean } | undefined;

  const pointOf = ({ offsetX: x, offsetY: y }: PointerEvent) =>
    boardToCanvas(canvas).inverse().transformPoint({ x, y });

  canvas.addEventListener('pointerdown', (event) => {
    const from = pointOf(event);
    context.resetTransform();
    const hit = drawing.shapes.findLast((shape) =>
      context.isPointInPath(outline(shape), from.x, from.y),
    );
    if (!hit) return drawing.select([]);
    if (!drawing.selected.includes(hit)) {
      drawing.select(event.shiftKey ? [...drawing.selected, hit] : [hit]);
    }
    if (event.button !== 0) return;
    drag = { from, shapes: drawing.selected, hasMoved: false };
    canvas.setPointerCapture(event.pointerId);
  });

  canvas.addEventListener('pointermove', (event) => {
    if (!drag) return;
    const { from, shapes } = drag;
    const { x, y } = pointOf(event);
    if (!drag.hasMoved) {
      if (Math.hypot(x - from.x, y - from.y) < 2) return;
      drag.hasMoved = true;
      drawing.checkpoint('Move');
    }
    drawing.updateSelected((shape, at) => moved(shapes[at] ?? shape, x - from.x, y - from.y));
  });

  canvas.addEventListener('lostpointercapture', () => (drag = undefined));
}

export function handleKeys(canvas: HTMLCanvasElement, drawing: Drawing): void {
  canvas.addEventListener('keydown', (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const { shapes, selected } = drawing;
    const arrow = ARROWS[event.key];
    if (arrow && selected.length) {
      const step = event.shiftKey ? 10 : 1;
      if (!event.repeat) drawing.checkpoint('Move');
      drawing.updateSelected((shape) => moved(shape, arrow[0] * step, arrow[1] * step));
    } else if (event.key === ' ') {
      const next = (shapes.findLastIndex((shape) => selected.includes(shape)) + 1) % shapes.length;
      drawing.select(shapes.slice(next, next + 1));
    } else if (event.key === 'Escape' && selected.length) {
      drawing.select([]);
    } else if (event.key === 'Backspace' || event.key === 'Delete') {
      sendAction('delete');
    } else {
      return;
    }
    event.preventDefault();
  });
}
