import {
  type CostedWord,
  type Dictionary,
  type FullWord,
  type Soon,
  when,
  whenAll,
  withCosts,
} from '../dictionary.js';
import type { Step } from './steps.js';
import { completions, syllablesOf } from './syllables.js';

export const LONGEST_READING = 24;
/** A cost is a thousand times −ln of a probability. */
const PLAIN_COST = 10_000;
const STEP_COSTS = { exact: 0, fuzzy: 2000, short: 2500, swapped: 4000 };
/** The most syllables in a word that has a slip in it, or an unfinished last one; and the most slips. */
const LONGEST_GUESS = 4;
const MOST_SLIPS = 2;
const LONGEST_ABBREVIATION = 8;

/** Words that a stretch of the letters can be, the likeliest first. */
export interface Span {
  start: number;
  end: number;
  words: readonly CostedWord[];
  /** Added to each word's cost, for what had to be guessed. */
  penalty: number;
}

/** Whether a word's syllables are those of these steps. A lone vowel can begin one, as in `xa` for 西安. */
function follows(word: FullWord, steps: readonly Step[]): boolean {
  if (!word.reading.startsWith(steps[0]!.text)) return false;
  const syllables = syllablesOf(word);
  return (
    syllables.length === steps.length &&
    steps.every(({ kind, text }, at) =>
      kind === 'short' || text.length === 1
        ? syllables[at]!.startsWith(text)
        : syllables[at] === text,
    )
  );
}

/** The words within some letters, in order of their start: the dictionary's, and the user's `own`. */
export function spansOf(
  steps: Step[][],
  dictionary: Dictionary,
  own: (initials: string) => readonly FullWord[],
): Soon<Span[]> {
  const spans: Span[] = [];
  const answers: ReturnType<Dictionary['lookup']>[] = [];
  const ask = (start: number, path: Step[], answer: (typeof answers)[number]): void => {
    if (!(answer instanceof Promise) && !answer?.length) return;
    const penalty = path.reduce((sum, { kind }) => sum + STEP_COSTS[kind], 0);
    spans.push({ start, end: path.at(-1)!.end, words: [], penalty });
    answers.push(answer);
  };

  const walk = (
    start: number,
    before: Step[],
    stem: string,
    shorts: number,
    slips: number,
  ): void => {
    for (const step of steps[before.at(-1)?.end ?? start] ?? []) {
      const path = [...before, step];
      const reading = stem + step.text;
      const isShort = step.kind === 'short';
      const slipped = slips + +(step.kind === 'fuzzy' || step.kind === 'swapped');
      const isLong = path.length > LONGEST_GUESS;
      if (reading.length > LONGEST_READING || slipped > MOST_SLIPS || (slipped && isLong)) continue;

      const initials = path.map(({ text }) => text[0]).join('');
      const fitting = (words: readonly FullWord[]): FullWord[] =>
        words.filter((word) => follows(word, path));
      if (!isShort && !shorts) {
        ask(start, path, dictionary.lookup(reading));
      } else if (!shorts && !slips && !isLong) {
        // Unlike the list by initials, this finds rare words too, and works with any dictionary.
        for (const syllable of completions(step.text))
          ask(start, path, dictionary.lookup(stem + syllable));
      } else {
        ask(start, path, when(dictionary.expand?.(initials) ?? [], fitting));
      }
      ask(start, path, fitting(own(initials)));
      if (!(isShort || shorts) || path.length < LONGEST_ABBREVIATION)
        walk(start, path, reading, shorts + +isShort, slipped);
    }
  };
  steps.forEach((_, start) => walk(start, [], '', 0, 0));

  return when(whenAll(answers), (lists) => {
    spans.forEach((span, at) => (span.words = withCosts(lists[at], PLAIN_COST)));
    return spans.filter(({ words }) => words.length);
  });
}
