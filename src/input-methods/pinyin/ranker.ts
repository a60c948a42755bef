import { type CostedWord, type Dictionary, lookUpAll, type Soon, when } from '../dictionary.js';
import { completions, normalize, syllableEnds } from './syllables.js';

export const LONGEST_READING = 24;
/** What guessing the end of the last syllable costs. A cost is a thousand times −ln of a probability. */
const GUESS_COST = 2500;
const LEARNED_BONUS = 1500;
/** Frequencies alone miss how likely a sentence is to end in a modal particle. */
const PARTICLE_BONUS = 3500;
const PARTICLES = ['吗ma', '吧ba', '呢ne', '啊a', '啦la'];
/** The most letters before the guessed syllable of a word. */
const LONGEST_GUESS = 12;
const MOST_GUESSES = 40;

export interface Offer {
  text: string;
  /** How many of the typed keys it stands for. */
  length: number;
}

/** A stretch of the letters, and a reading that it can have. */
interface Span {
  start: number;
  end: number;
  reading: string;
}

type Found = Span & CostedWord;

/** Every stretch of whole syllables, and of those with an unfinished one at the very end. */
function spansOf(letters: string, breaks: Set<number>): Span[] {
  const ends = syllableEnds(letters, breaks);
  const guesses = [...letters].map((_, at) =>
    letters.length - at > 5 || [...breaks].some((each) => each > at)
      ? []
      : completions(letters.slice(at)),
  );
  const starts = new Set([0]);
  const spans: Span[] = [];
  for (const start of starts) {
    const reached = new Set([start]);
    for (const at of reached) {
      for (const end of ends[at] ?? []) if (end - start <= LONGEST_READING) reached.add(end);
      if (at > start) spans.push({ start, end: at, reading: letters.slice(start, at) });
      // A syllable that is whole as it stands is not guessed at.
      if (ends[at]?.includes(letters.length) || at - start > LONGEST_GUESS) continue;
      for (const syllable of guesses[at] ?? [])
        spans.push({ start, end: letters.length, reading: letters.slice(start, at) + syllable });
    }
    for (const end of ends[start] ?? []) starts.add(end);
  }
  return spans;
}

/** Whether a word's syllables part at every apostrophe within it. */
function fits({ start, end, text, syllables }: Found, breaks: Set<number>): boolean {
  const inside = [...breaks].filter((at) => at > start && at < end);
  if (!syllables) return inside.length < [...text].length;
  let at = start;
  const own = syllables.map((length) => (at += length));
  return inside.every((each) => own.includes(each));
}

/** Ranks the words and the sentence that some pinyin can be, and remembers the user's choices. */
export class Ranker {
  readonly #dictionary: Dictionary;
  readonly #chosen = new Map<string, string>();

  constructor(dictionary: Dictionary) {
    this.#dictionary = dictionary;
  }

  learn(keys: string, text: string): void {
    this.#chosen.set(normalize(keys.replace(/^'|'$/g, '')), text);
  }

  /** What was chosen before, the best reading of all the keys, then words from the longest down. */
  offers(keys: string): Soon<Offer[]> {
    const letters = normalize(keys).replaceAll("'", '');
    // Where in the keys each count of letters ends, with any apostrophe that follows.
    const keyLengths = [...keys.matchAll(/[^']'*/g)].map(
      ({ index, 0: match }) => index + match.length,
    );
    const breaks = new Set(
      keyLengths.flatMap((length, at) => (keys[length - 1] === "'" ? [at + 1] : [])),
    );
    const spans = spansOf(letters, breaks);

    return when(
      lookUpAll(
        this.#dictionary,
        spans.map(({ reading }) => reading),
        10_000,
      ),
      (words) => {
        const wordsOf = ({ start, end, reading }: Span, most: number): Found[] => {
          const list = words.get(reading)!;
          const typed = letters.slice(start, end);
          const chosen = this.#chosen.get(typed);
          const penalty = typed === reading ? 0 : GUESS_COST;
          const lowest = chosen ? Math.min(...list.map(({ cost }) => cost)) : 0;
          return (chosen ? list : list.slice(0, most))
            .map((word) => ({
              start,
              end,
              reading,
              text: word.text,
              syllables: word.syllables,
              cost: (word.text === chosen ? lowest - LEARNED_BONUS : word.cost) + penalty,
            }))
            .filter((word) => !breaks.size || fits(word, breaks));
        };

        const known = spans.filter(({ reading }) => words.has(reading));
        const best: ({ text: string; cost: number } | undefined)[] = [{ text: '', cost: 0 }];
        for (const span of known.sort((a, b) => a.start - b.start)) {
          const before = best[span.start];
          for (const word of before ? wordsOf(span, breaks.size ? 50 : 3) : []) {
            const isFinalParticle =
              span.start > 0 &&
              span.end === letters.length &&
              PARTICLES.includes(word.text + word.reading);
            const cost = before!.cost + word.cost - (isFinalParticle ? PARTICLE_BONUS : 0);
            if (cost < (best[span.end]?.cost ?? Infinity))
              best[span.end] = { text: before!.text + word.text, cost };
          }
        }

        const isGuess = ({ reading, end }: Span): boolean => reading.length > end;
        const firsts = known
          .filter(({ start }) => !start)
          .flatMap((span) => wordsOf(span, isGuess(span) ? 8 : Infinity))
          .sort((a, b) => b.end - a.end || a.cost - b.cost);
        let guessed = 0;
        const ranked = firsts.filter((word) => !isGuess(word) || guessed++ < MOST_GUESSES);
        // A word for all of it beats a sentence made up from shorter ones, unless it is a guess.
        const sentence = { text: best.at(-1)!.text, end: best.length - 1 };
        const whole = ranked
          .filter((word) => word.end === letters.length && !isGuess(word))
          .slice(0, 1);
        const chosen = { text: this.#chosen.get(normalize(keys)), end: letters.length };
        const offers = new Map<string, Offer>();
        for (const { text, end } of [chosen, ...whole, sentence, ...ranked]) {
          if (text && !offers.has(text)) offers.set(text, { text, length: keyLengths[end - 1]! });
        }
        return [...offers.values()];
      },
    );
  }
}
