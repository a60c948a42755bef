import type { Drawing } from './drawing';
import { BOARD, FILLS, type Shape } from './shapes';

export function outline({ kind, x, y, width, height }: Shape): Path2D {
  if (kind === 'triangle') return new Path2D(`M${x + width / 2} ${y}l${width / 2} ${height}H${x}z`);
  const path = new Path2D();
  if (kind === 'rectangle') path.roundRect(x, y, width, height, 11);
  else path.ellipse(x + width / 2, y + height / 2, width / 2, height / 2, 0, 0, 2 * Math.PI);
  return path;
}

/** Takes the board's coordinates to CSS pixels, centred and as large as fits. */
export function boardToCanvas({ clientWidth, clientHeight }: HTMLCanvasElement): DOMMatrix {
  return new DOMMatrix()
    .translate(clientWidth / 2, clientHeight / 2)
    .scale(Math.min(clientWidth / BOARD.width, clientHeight / BOARD.height))
    .translate(-BOARD.width / 2, -BOARD.height / 2);
}

export function paint(context: CanvasRenderingContext2D, { shapes, selected }: Drawing): void {
  const { canvas } = context;
  canvas.width = canvas.clientWidth * devicePixelRatio;
  canvas.height = canvas.clientHeight * devicePixelRatio;
  context.setTransform(new DOMMatrix().scale(devicePixelRatio).multiply(boardToCanvas(canvas)));

  for (const shape of shapes) {
    context.fillStyle = FILLS.find(({ name }) => name === shape.fill)?.color ?? 'gray';
    context.fill(outline(shape));
  }

  context.strokeStyle = '#3b82f6';
  context.lineWidth = 1.5;
  for (const { x, y, width, height } of selected) {
    context.beginPath();
    context.roundRect(x - 4, y - 4, width + 8, height + 8, 4);
    context.stroke();
  }
}
