import { type Spellings, SWAPS } from './spellings.js';
import { SYLLABLES } from './syllables.js';

/** One way to read some of the letters as a syllable. */
export interface Step {
  end: number;
  /** The syllable, or only its beginning if the kind is `short`. */
  text: string;
  kind: 'exact' | 'fuzzy' | 'swapped' | 'short';
}

/** What some letters can stand for, apart from where they lie. */
type Sense = Omit<Step, 'end'> & { needsEnd?: boolean };

const isInitial = (letters: string): boolean => /^([b-df-hj-np-tw-z]|[zcs]h)$/.test(letters);

/** Each stretch of letters that can be a syllable or lead on to one, and its senses. */
export type Speller = ReadonlyMap<string, readonly Sense[]>;

export function spellerWith(fuzzy: Spellings): Speller {
  const senses = new Map<string, Sense[]>();
  const at = (typed: string): Sense[] => {
    if (typed.length > 1) at(typed.slice(0, -1));
    if (!senses.has(typed)) senses.set(typed, []);
    return senses.get(typed)!;
  };
  for (const text of SYLLABLES) at(text).push({ text, kind: 'exact' });
  for (const [text, own] of senses)
    if (!own.length) own.push({ text, kind: 'short', needsEnd: !isInitial(text) });
  fuzzy.forEach((meant, typed) => meant.forEach((text) => at(typed).push({ text, kind: 'fuzzy' })));
  SWAPS.forEach((meant, typed) =>
    meant.forEach((text) => at(typed).push({ text, kind: 'swapped' })),
  );
  return senses;
}

/** Every step that can be taken from each place. None spans one of `breaks`. */
function allSteps(letters: string, breaks: ReadonlySet<number>, speller: Speller): Step[][] {
  const all: Step[][] = [];
  for (let start = 0; start < letters.length; start++) {
    const steps: Step[] = (all[start] = []);
    for (let end = start + 1, senses; (senses = speller.get(letters.slice(start, end))); end++) {
      const isLast = end === letters.length || breaks.has(end);
      for (const { text, kind, needsEnd } of senses)
        if (isLast || !needsEnd) steps.push({ end, text, kind });
      if (isLast) break;
    }
  }
  return all;
}

/** The steps on the ways that get furthest, and with the least guessing. */
function fewestGuesses(steps: Step[][], swapWeight: number): Step[] {
  const weightOf = ({ kind, text }: Step): number => {
    if (kind === 'swapped') return swapWeight;
    // zh weighs as much as z and h, since it may be either.
    return kind === 'short' ? (text[1] === 'h' && !text[2] ? 2 : 1) : 0;
  };
  const least = [0];
  steps.forEach((here, start) => {
    for (const step of here) {
      const weight = (least[start] ?? Infinity) + weightOf(step);
      if (weight < (least[step.end] ?? Infinity)) least[step.end] = weight;
    }
  });
  const onTheWay = new Set([least.length - 1]);
  const kept: Step[] = [];
  for (let start = steps.length - 1; start >= 0; start--) {
    for (const step of steps[start]!) {
      if (!onTheWay.has(step.end) || least[start]! + weightOf(step) !== least[step.end]) continue;
      onTheWay.add(start);
      kept.push(step);
    }
  }
  return kept;
}

/**
 * The steps that are worth looking up, by their start. Letters that are good pinyin as they stand
 * are never taken for an abbreviation or a slip.
 */
export function stepsOf(letters: string, breaks: ReadonlySet<number>, speller: Speller): Step[][] {
  const steps = allSteps(letters, breaks, speller);
  // Whether a slip or an abbreviation is meant is for the words to decide, so both ways are kept.
  const kept = new Set([...fewestGuesses(steps, Infinity), ...fewestGuesses(steps, 0.5)]);
  return steps.map((here) => here.filter((step) => kept.has(step)));
}
