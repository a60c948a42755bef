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

/** Steps that follow one another, and what they add up to. */
interface Path {
  start: number;
  steps: Step[];
  reading: string;
  initials: string;
  penalty: number;
  shorts: number;
  slips: number;
}

function extend(path: Path, step: Step): Path {
  const { kind, text } = step;
  return {
    start: path.start,
    steps: [...path.steps, step],
    reading: path.reading + text,
    initials: path.initials + text[0],
    penalty: path.penalty + STEP_COSTS[kind],
    shorts: path.shorts + +(kind === 'short'),
    slips: path.slips + +(kind === 'fuzzy' || kind === 'swapped'),
  };
}

function isWordSized({ steps: { length }, reading, shorts, slips }: Path): boolean {
  if (slips) return slips <= MOST_SLIPS && length <= LONGEST_GUESS;
  return reading.length <= LONGEST_READING && (!shorts || length <= LONGEST_ABBREVIATION);
}

/** Every run of steps that could be one word, in order of its start. */
function pathsOf(steps: Step[][]): Path[] {
  const paths: Path[] = [];
  const reached = new Set<string>();
  const walk = (before: Path, from: number): void => {
    for (const step of steps[from] ?? []) {
      const path = extend(before, step);
      if (!isWordSized(path)) continue;
      // The ways to split `nanana…` double with each syllable, but all have one reading.
      const place =
        path.steps.length > LONGEST_GUESS && `${path.start} ${path.shorts} ${path.reading}`;
      if (place && reached.has(place)) continue;
      if (place) reached.add(place);
      paths.push(path);
      walk(path, step.end);
    }
  };
  for (let start = 0; start < steps.length; start++)
    walk({ start, steps: [], reading: '', initials: '', penalty: 0, shorts: 0, slips: 0 }, start);
  return paths;
}

type Answer = ReturnType<Dictionary['lookup']>;

const following = (words: readonly FullWord[], { steps }: Path): FullWord[] =>
  words.filter((word) => follows(word, steps));

function lookUp(path: Path, dictionary: Dictionary): Answer[] {
  const { reading, steps, shorts, slips } = path;
  if (!shorts) return [dictionary.lookup(reading)];
  const last = steps.at(-1)!;
  const isUnfinished = shorts === 1 && last.kind === 'short' && !slips;
  if (isUnfinished && steps.length <= LONGEST_GUESS) {
    // Unlike the list by initials, this finds rare words too, and works with any dictionary.
    const stem = reading.slice(0, -last.text.length);
    return completions(last.text).map((syllable) => dictionary.lookup(stem + syllable));
  }
  return [when(dictionary.expand?.(path.initials) ?? [], (words) => following(words, path))];
}

/** The words within some letters, in order of their start: the dictionary's, and the user's `own`. */
export function spansOf(
  steps: Step[][],
  dictionary: Dictionary,
  own: (initials: string) => readonly FullWord[],
): Soon<Span[]> {
  const asked: Path[] = [];
  const answers: Answer[] = [];
  for (const path of pathsOf(steps)) {
    for (const answer of [following(own(path.initials), path), ...lookUp(path, dictionary)]) {
      if (!(answer instanceof Promise) && !answer?.length) continue;
      asked.push(path);
      answers.push(answer);
    }
  }
  return when(whenAll(answers), (lists) =>
    asked.map(({ start, steps: taken, penalty }, at) => ({
      start,
      end: taken.at(-1)!.end,
      words: withCosts(lists[at], PLAIN_COST),
      penalty,
    })),
  );
}
