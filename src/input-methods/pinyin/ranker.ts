import { type CostedWord, type Dictionary, type Soon, when } from '../dictionary.js';
import type { Memory } from '../memory/memory.js';
import { noteChoice, ownWords } from './own-words.js';
import type { Spellings } from './spellings.js';
import { type Speller, spellerWith, stepsOf } from './steps.js';
import { normalize } from './syllables.js';
import { type Span, spansOf } from './vocabulary.js';

/** What a chosen word gains over the likeliest with its letters. A single character gains only on itself. */
const LEARNED_BONUS = 1500;
/** Frequencies alone miss how likely a sentence is to end in a modal particle. */
const PARTICLE_BONUS = 3500;
const PARTICLES = ['吗ma', '吧ba', '呢ne', '啊a', '啦la'];
/** The most words that are offered for one stretch of letters where something had to be guessed. */
const MOST_GUESSES = 45;

export interface Offer {
  text: string;
  /** How many of the typed keys it stands for. */
  length: number;
}

interface Typed {
  letters: string;
  /** The places in the letters where an apostrophe was typed. */
  breaks: Set<number>;
  /** Where in the keys each count of letters ends, with any apostrophe that follows. */
  keyLengths: number[];
}

interface Found {
  text: string;
  end: number;
  cost: number;
}

function read(keys: string): Typed {
  const keyLengths = [0];
  const breaks = new Set<number>();
  for (let at = 0; at < keys.length; at++) {
    if (keys[at] === "'") breaks.add(keyLengths.length - 1);
    else keyLengths.push(0);
    keyLengths[keyLengths.length - 1] = at + 1;
  }
  return { letters: normalize(keys).replaceAll("'", ''), breaks, keyLengths };
}

/** Whether a word's syllables part at every apostrophe within it. */
function fits({ text, syllables }: CostedWord, span: Span, breaks: Set<number>): boolean {
  const inside = [...breaks].filter((at) => at > span.start && at < span.end);
  if (!syllables || span.penalty) return inside.length < [...text].length;
  let at = span.start;
  const own = syllables.map((length) => (at += length));
  return inside.every((each) => own.includes(each));
}

/** Ranks the words and the sentence that some pinyin can be, and remembers the user's choices. */
export class Ranker {
  readonly #dictionary: Dictionary;
  readonly #memory: Memory;
  readonly #speller: Speller;

  constructor(dictionary: Dictionary, memory: Memory, fuzzy: Spellings) {
    this.#dictionary = dictionary;
    this.#memory = memory;
    this.#speller = spellerWith(fuzzy);
  }

  learn(keys: string, text: string): void {
    const reading = normalize(keys.replace(/^'|'$/g, ''));
    this.#memory.learn('choices', reading, text);
    noteChoice(this.#memory.contents, [reading, text]);
  }

  /** The user's own for all the keys, the best reading of them, then words from the longest down. */
  offers(keys: string): Soon<Offer[]> {
    const typed = read(keys);
    const { letters, breaks, keyLengths } = typed;
    const { contents } = this.#memory;
    const { choices, words } = contents;
    const steps = stepsOf(letters, breaks, this.#speller);
    const answer = spansOf(steps, this.#dictionary, (initials) => ownWords(contents, initials));

    return when(answer, (spans) => {
      const added = words
        .filter(([reading]) => reading[0] === letters[0] && reading.replaceAll("'", '') === letters)
        .reverse();
      const own = [choices.get(normalize(keys)), ...added.map(([, text]) => text)];
      const firsts = spans.filter(({ start }) => !start);
      const exact = firsts.filter(({ end, penalty }) => end === letters.length && !penalty);
      const found = [
        ...own.map((text) => ({ text, end: letters.length })),
        // A word for all of it beats a sentence made up from shorter ones, unless it is a guess.
        ...this.#ranked(exact, typed).slice(0, 1),
        this.#sentence(spans, typed),
        ...this.#ranked(firsts, typed),
      ];
      const offers = new Map<string, Offer>();
      for (const { text, end } of found)
        if (text && !offers.has(text)) offers.set(text, { text, length: keyLengths[end]! });
      return [...offers.values()];
    });
  }

  /** The first `most` words of a span that fit the apostrophes, and the one that the user chose for it. */
  #wordsOf(span: Span, { letters, breaks }: Typed, most: number): Found[] {
    const { start, end, words, penalty } = span;
    const chosen = this.#memory.contents.choices.get(letters.slice(start, end));
    const found: Found[] = [];
    for (const word of words) {
      const { text } = word;
      if (found.length >= most && !chosen) break;
      if ((found.length >= most && text !== chosen) || (breaks.size && !fits(word, span, breaks)))
        continue;
      const isWord = text === chosen && text.length > 1;
      const cost = (isWord ? words[0]!.cost : word.cost) - (text === chosen ? LEARNED_BONUS : 0);
      found.push({ text, end, cost: cost + penalty });
    }
    return found;
  }

  #ranked(spans: Span[], typed: Typed): Found[] {
    const byRank = (a: Found, b: Found): number => b.end - a.end || a.cost - b.cost;
    const sure: Found[] = [];
    const guesses: Found[][] = [];
    for (const span of spans) {
      const words = this.#wordsOf(span, typed, span.penalty ? MOST_GUESSES : Infinity);
      (span.penalty ? (guesses[span.end] ??= []) : sure).push(...words);
    }
    const likeliest = guesses.flatMap((words) => words.sort(byRank).slice(0, MOST_GUESSES));
    return [...sure, ...likeliest].sort(byRank);
  }

  /** The cheapest run of words that gets furthest. */
  #sentence(spans: Span[], typed: Typed): Found {
    const { letters } = typed;
    const best: Found[] = [{ text: '', end: 0, cost: 0 }];
    for (const span of spans) {
      const before = best[span.start];
      const isLast = span.start > 0 && span.end === letters.length;
      for (const { text, end, cost } of before ? this.#wordsOf(span, typed, isLast ? 3 : 1) : []) {
        const isParticle = isLast && PARTICLES.includes(text + letters.slice(span.start));
        const total = before!.cost + cost - (isParticle ? PARTICLE_BONUS : 0);
        if (total < (best[end]?.cost ?? Infinity))
          best[end] = { text: before!.text + text, end, cost: total };
      }
    }
    return best.at(-1)!;
  }
}
