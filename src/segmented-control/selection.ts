import type { NSSegment } from './segment.js';

interface SelectionHost {
  segments(): readonly NSSegment[];
  isSingle(): boolean;
  changed(): void;
}

/** A value that was asked for, and the segment that stands for it once there is one. */
interface Wanted {
  value: string;
  segment?: NSSegment;
}

const hasOwnValue = (segment: NSSegment): boolean => segment.hasAttribute('value');

/** A blank segment is no answer to an empty value, which clears the selection unless a segment has it. */
const answers = (segment: NSSegment, value: string): boolean =>
  segment.value === value && (value !== '' || hasOwnValue(segment));

/** Which of a control's segments are selected, kept true to its value as segments come and go. */
export class Selection {
  readonly #host: SelectionHost;
  #wanted: Wanted[] = [];

  constructor(host: SelectionHost) {
    this.#host = host;
  }

  /** The selected segments, in the control's order. */
  get segments(): NSSegment[] {
    this.#reconcile();
    return this.#host.segments().filter((segment) => segment.selected);
  }

  get latest(): NSSegment | undefined {
    return this.segments.sort((a, b) => b.selectedAt - a.selectedAt)[0];
  }

  get values(): string[] {
    return this.#host.segments().length
      ? this.segments.map(({ value }) => value)
      : this.#wanted.map(({ value }) => value).filter(Boolean);
  }
  set values(values: string[]) {
    // Of two segments with one value, the one that is selected stays so.
    const selected = this.#host.segments().filter((segment) => segment.selectedAt);
    this.#wanted = values.map((value) => ({
      value,
      segment: selected.find((segment) => answers(segment, value)),
    }));
    this.#findSegments();
    this.#markWanted();
    this.#reconcile();
    this.#host.changed();
  }

  /** Whether a change to this segment's value or label can change the control's value. */
  dependsOn(segment: NSSegment): boolean {
    return segment.selectedAt > 0 || this.#wanted.some(({ value }) => answers(segment, value));
  }

  /** Takes the segments' own word for what is selected. */
  adopt(): void {
    this.#wanted = [];
    this.#wanted = this.segments.map((segment) => ({ value: segment.value, segment }));
    this.#host.changed();
  }

  #reconcile(): void {
    if (this.#findSegments()) this.#markWanted();
    if (!this.#host.isSingle()) return;
    const segments = this.#host.segments();
    const latest = segments.reduce((most, { selectedAt }) => Math.max(most, selectedAt), 0);
    for (const segment of segments) {
      if (segment.selectedAt && segment.selectedAt < latest) segment.mark(false);
    }
    if (latest && this.#wanted.length > 1) this.#wanted = [];
  }

  /** Gives each wanted value a segment, if it can. Returns whether any has a new one. */
  #findSegments(): boolean {
    const segments = this.#host.segments();
    const present = new Set(this.#wanted.length ? segments : []);
    let hasFound = false;
    for (const wanted of this.#wanted) {
      const { segment } = wanted;
      // A label is not what a segment is, so a new one leaves it selected.
      if (segment && present.has(segment) && !hasOwnValue(segment)) wanted.value = segment.value;
      if (segment && present.has(segment) && segment.value === wanted.value) continue;
      wanted.segment = segments.find((each) => answers(each, wanted.value));
      hasFound ||= !!wanted.segment;
    }
    return hasFound;
  }

  #markWanted(): void {
    const chosen = new Set(this.#wanted.map(({ segment }) => segment));
    for (const segment of this.#host.segments()) if (!chosen.has(segment)) segment.mark(false);
    for (const segment of chosen) segment?.mark(true);
  }
}
