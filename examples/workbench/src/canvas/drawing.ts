import type { Shape } from './shapes';

interface Step {
  name: string;
  shapes: readonly Shape[];
  selected: readonly Shape[];
}

/** Shapes, their selection and their history. Shapes never change, so a step is just two lists. */
export class Drawing {
  shapes: readonly Shape[] = [];
  selected: readonly Shape[] = [];
  readonly steps: Record<'undo' | 'redo', Step[]> = { undo: [], redo: [] };

  constructor(private readonly onChange: () => void) {}

  get unselected(): Shape[] {
    return this.shapes.filter((shape) => !this.selected.includes(shape));
  }

  show(shapes: readonly Shape[], selected: readonly Shape[]): void {
    this.shapes = shapes;
    this.selected = selected;
    this.onChange();
  }

  select(shapes: readonly Shape[]): void {
    this.show(this.shapes, shapes);
  }

  /** Call before a change, to make it one that can be undone. */
  checkpoint(name: string): void {
    this.steps.undo.push({ name, shapes: this.shapes, selected: this.selected });
    this.steps.redo = [];
  }

  edit(name: string, shapes: readonly Shape[], selected = this.selected): void {
    this.checkpoint(name);
    this.show(shapes, selected);
  }

  add(name: string, shapes: readonly Shape[]): void {
    this.edit(name, [...this.shapes, ...shapes], shapes);
  }

  /** Replaces each selected shape, which is given with its index in the selection. */
  updateSelected(update: (shape: Shape, index: number) => Shape): void {
    const updated = this.selected.map(update);
    const shapes = this.shapes.map((shape) => updated[this.selected.indexOf(shape)] ?? shape);
    this.show(shapes, updated);
  }

  travel(direction: 'undo' | 'redo'): void {
    const step = this.steps[direction].pop();
    if (!step) return;
    const way = direction === 'undo' ? 'redo' : 'undo';
    this.steps[way].push({ name: step.name, shapes: this.shapes, selected: this.selected });
    this.show(step.shapes, step.selected);
  }
}
