import type { FullWord } from '../dictionary.js';
import type { Candidate } from '../protocol.js';
import type { Clause } from './converter.js';
import { toKatakana } from './forms.js';
import { symbolsNamed } from './symbols.js';

/** A converted phrase: its clauses, and the one being worked on. */
export class Conversion {
  readonly clauses: Clause[];
  active = 0;
  wasResized = false;
  /** False after a function key, so that a digit goes on with the text, as in iPhone15. */
  isListed = true;
  /** What the candidates stand for, if they are predictions, whose readings go beyond the clause's. */
  predictions: FullWord[] = [];

  constructor(clauses: Clause[]) {
    this.clauses = clauses;
  }

  /** One clause for the whole of a reading. */
  static whole(reading: string, candidates: string[]): Conversion {
    return new Conversion([{ reading, text: candidates[0]!, first: candidates[0]!, candidates }]);
  }

  get clause(): Clause {
    return this.clauses[this.active]!;
  }

  get texts(): string[] {
    return this.clauses.map(({ text }) => text);
  }

  /** The prediction that shows, if one does. */
  get predicted(): FullWord | undefined {
    return this.predictions.find(({ text }) => text === this.clause.text);
  }

  /** Where the active clause starts, in the reading or in the text. */
  offset(part: 'reading' | 'text'): number {
    return this.clauses.slice(0, this.active).reduce((sum, each) => sum + each[part].length, 0);
  }

  get candidates(): Candidate[] {
    if (!this.isListed) return [];
    const { reading, text: current, candidates } = this.clause;
    const notes = new Map([
      ...symbolsNamed(reading).map((symbol): [string, string] => [symbol, '記号']),
      [toKatakana(reading), 'カタカナ'],
      [reading, 'ひらがな'],
    ]);
    return candidates.map((text) => ({
      text,
      annotation: /^[ -~]+$/.test(reading) ? undefined : notes.get(text),
      highlighted: text === current,
    }));
  }

  move(count: number): void {
    this.active = Math.max(0, Math.min(this.active + count, this.clauses.length - 1));
  }

  /** Gives the clause the next candidate or the one before, or else of `forms`, and wraps around. */
  step(by: 1 | -1, forms?: string[]): void {
    const { clause } = this;
    const texts = forms ?? clause.candidates;
    const at = texts.indexOf(clause.text);
    clause.text = texts.at(at < 0 ? Math.min(by, 0) : (at + by) % texts.length)!;
    this.isListed = !forms;
  }
}
