import type { NSSegment } from './segment.js';
import type { NSSegmentedControl } from './segmented-control.js';

type Segments = Pick<NSSegmentedControl, 'segments' | 'trackingMode'>;

/** Which of a control's segments are selected, kept true to its value as segments come and go. */
export class Selection {
  readonly #control: Segments;
  readonly #changed: () => void;
  /** The values last asked for, whose segments may be yet to arrive. */
  #wanted: string[] = [];

  constructor(control: Segments, changed: () => void) {
    this.#control = control;
    this.#changed = changed;
  }

  /** The selected segments, in the control's order. */
  get segments(): NSSegment[] {
    this.reconcile();
    return this.#control.segments.filter((segment) => segment.selected);
  }

  get latest(): NSSegment | undefined {
    return this.segments.sort((a, b) => b.selectedAt - a.selectedAt)[0];
  }

  get values(): string[] {
    return this.#control.segments.length
      ? this.segments.map(({ value }) => value)
      : [...this.#wanted];
  }
  set values(values: string[]) {
    this.#wanted = values;
    this.#applyWanted();
    this.reconcile();
    this.#changed();
  }

  /** Takes the segments' own word for what is selected. */
  adopt(): void {
    this.#wanted = [];
    this.#wanted = this.values.filter(Boolean);
    this.#changed();
  }

  reconcile(): void {
    const { segments, trackingMode } = this.#control;
    const isUnmet = (value: string): boolean => {
      const matches = segments.filter((segment) => segment.value === value);
      return matches.length > 0 && !matches.some((segment) => segment.selectedAt);
    };
    if (this.#wanted.some(isUnmet)) this.#applyWanted();
    if (trackingMode !== 'select-one') return;
    const latest = Math.max(...segments.map((segment) => segment.selectedAt));
    for (const segment of segments) {
      if (segment.selectedAt && segment.selectedAt < latest) segment.mark(false);
    }
    if (latest && this.#wanted.length > 1) this.#wanted = [];
  }

  #applyWanted(): void {
    const { segments } = this.#control;
    const chosen = this.#wanted.map((value) => segments.find((segment) => segment.value === value));
    for (const segment of segments) if (!chosen.includes(segment)) segment.mark(false);
    for (const segment of chosen) segment?.mark(true);
  }
}
