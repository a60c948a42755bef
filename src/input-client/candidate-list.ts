import type { Candidate } from '../input-methods/protocol.js';

export const PAGE_SIZE = 9;

/** The candidates on offer, and which is highlighted. */
export class CandidateList {
  readonly items: Exclude<Candidate, string>[];
  /** Suggestions have no numbers and no highlight, and leave every key to the method. */
  readonly isSuggestion: boolean;
  index: number;

  constructor(candidates: readonly Candidate[] = [], isSuggestion = false) {
    this.isSuggestion = isSuggestion;
    this.items = candidates.map((each) => (typeof each === 'object' ? each : { text: `${each}` }));
    this.index = Math.max(
      0,
      this.items.findIndex((each) => each.highlighted),
    );
  }

  get texts(): string[] {
    return this.items.map(({ text }) => text);
  }

  /** The index of the first candidate on the page that shows. */
  get pageStart(): number {
    return this.index - (this.index % PAGE_SIZE);
  }

  /** Where a key takes the highlight: arrows wrap around, and pages stop at the ends. */
  indexAfter(key: string): number | undefined {
    const {
      index,
      pageStart,
      items: { length },
    } = this;
    if (key === 'PageUp') return Math.max(0, pageStart - PAGE_SIZE);
    if (key === 'PageDown') return pageStart + PAGE_SIZE < length ? pageStart + PAGE_SIZE : index;
    return key.startsWith('Arrow')
      ? (index + (/Up|Left/.test(key) ? length - 1 : 1)) % length
      : undefined;
  }
}
