import { type Spellings, SWAPS } from './spellings.js';
import { completions, LONGEST_SYLLABLE, SYLLABLES } from './syllables.js';

/** One way to read some of the letters as a syllable. */
export interface Step {
  end: number;
  /** The syllable, or only its beginning if the kind is `short`. */
  text: string;
  kind: 'exact' | 'fuzzy' | 'swapped' | 'short';
}

const INITIAL = /^([b-df-hj-np-tw-z]|[zcs]h)$/;

/** Every step that can be taken from each place. None spans one of `breaks`. */
function allSteps(letters: string, breaks: ReadonlySet<number>, fuzzy: Spellings): Step[][] {
  return Array.from({ length: letters.length }, (_, start) => {
    const steps: Step[] = [];
    for (let end = start + 1; end <= Math.min(letters.length, start + LONGEST_SYLLABLE); end++) {
      const typed = letters.slice(start, end);
      const isLast = end === letters.length || breaks.has(end);
      if (SYLLABLES.has(typed)) steps.push({ end, text: typed, kind: 'exact' });
      else if (INITIAL.test(typed) || (isLast && completions(typed).length))
        steps.push({ end, text: typed, kind: 'short' });
      fuzzy.get(typed)?.forEach((text) => steps.push({ end, text, kind: 'fuzzy' }));
      SWAPS.get(typed)?.forEach((text) => steps.push({ end, text, kind: 'swapped' }));
      if (isLast) break;
    }
    return steps;
  });
}

/** The steps on the ways that get furthest, and with the least guessing. */
function fewestGuesses(steps: Step[][], swapWeight: number): Step[] {
  const weightOf = ({ kind, text }: Step): number => {
    if (kind === 'swapped') return swapWeight;
    // zh weighs as much as z and h, since it may be either.
    return kind === 'short' ? (INITIAL.test(text) ? text.length : 1) : 0;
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
export function stepsOf(letters: string, breaks: ReadonlySet<number>, fuzzy: Spellings): Step[][] {
  const steps = allSteps(letters, breaks, fuzzy);
  // Whether a slip or an abbreviation is meant is for the words to decide, so both ways are kept.
  const kept = new Set([...fewestGuesses(steps, Infinity), ...fewestGuesses(steps, 0.5)]);
  return steps.map((here) => here.filter((step) => kept.has(step)));
}
