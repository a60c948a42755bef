export const BOARD = { width: 320, height: 250 };

export const FILLS = [
  { name: 'Blue', color: '#3b82f6' },
  { name: 'Teal', color: '#2bbfc4' },
  { name: 'Yellow', color: '#fbbf3c' },
  { name: 'Coral', color: '#f9706a' },
  { name: 'Violet', color: '#9b7bf5' },
];

const KINDS = ['rectangle', 'ellipse', 'triangle'] as const;

export interface Shape {
  readonly kind: (typeof KINDS)[number];
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly fill: string;
}

const clamp = (value: number, max: number) => Math.round(Math.max(0, Math.min(value, max)));

/** The same shape a little way off, and still on the board. */
export const moved = (shape: Shape, dx: number, dy: number): Shape => ({
  ...shape,
  x: clamp(shape.x + dx, BOARD.width - shape.width),
  y: clamp(shape.y + dy, BOARD.height - shape.height),
});

export const serialize = (shapes: readonly Shape[]) => JSON.stringify(shapes, null, 2);

function isShape(value: unknown): value is Shape {
  const { kind, fill, x, y, width, height }: Record<string, unknown> = Object(value);
  return (
    KINDS.some((each) => each === kind) &&
    FILLS.some(({ name }) => name === fill) &&
    [x, y, width, height].every((n) => typeof n === 'number' && n >= 0 && n <= BOARD.width)
  );
}

/** The shapes in some text. The clipboard may hold anything, so there may be none. */
export function parse(text: string): Shape[] {
  try {
    const value: unknown = JSON.parse(text);
    return Array.isArray(value) ? value.filter(isShape) : [];
  } catch {
    return [];
  }
}
