import { type CostedWord, type Dictionary, lookUpAll, type Soon, when } from '../dictionary.js';
import { toKatakana } from './romaji.js';

export const LONGEST_READING = 12;
/** The cost of leaving a character as it is, for want of any word. */
const UNKNOWN_COST = 16_000;
/** A loanword that the dictionary lacks: a cost for the word, and one for each of its kana. */
const LOANWORD_COST = 9000;
const LOANWORD_KANA_COST = 1100;
/** How much dearer than the best an alternative with kanji in its ending may be. */
const FAR_FETCHED = 5000;
/** The class of common nouns in our dictionary. */
const NOUN = 1;
/** What a chosen word gains over the other words with its reading. */
const LEARNED_BONUS = 2500;

export interface Clause {
  reading: string;
  /** The likeliest first. */
  candidates: string[];
}

/** A word at a place in a reading, and the cheapest way from it to the end. */
interface Node {
  word: CostedWord;
  start: number;
  end: number;
  total: number;
  next: Node | undefined;
}

type Words = Map<string, CostedWord[]>;

function* pathFrom(node: Node | undefined): Generator<Node> {
  for (; node; node = node.next) yield node;
}

const textFrom = (node: Node): string => [...pathFrom(node)].map(({ word }) => word.text).join('');

/** Turns kana into clauses by the lowest-cost path, and remembers the user's choices. */
export class Converter {
  readonly #dictionary: Dictionary;
  /** What was chosen for a clause's reading, for a word's, and how a whole phrase was split. */
  readonly #clauses = new Map<string, string>();
  readonly #words = new Map<string, string>();
  readonly #splits = new Map<string, string[]>();

  constructor(dictionary: Dictionary) {
    this.#dictionary = dictionary;
  }

  /** Starts loading what the end of a reading will need. A failure is reported when it matters. */
  prefetch(reading: string): void {
    if (reading) (async () => this.#dictionary.lookup(reading.slice(-2)))().catch(() => {});
  }

  /** Converts a reading. `firstLength` fixes how many kana its first clause takes. */
  convert(reading: string, firstLength = 0): Soon<Clause[]> {
    const readings = [...reading].flatMap((_, start) =>
      Array.from({ length: Math.min(LONGEST_READING, reading.length - start) }, (_, at) =>
        reading.slice(start, start + at + 1),
      ),
    );
    return when(lookUpAll(this.#dictionary, readings, 5000), (words) => {
      const first = reading.slice(0, firstLength);
      const rest = reading.slice(firstLength);
      const parts = this.#splits.get(rest)?.map((each) => [each]) ?? this.#split(rest, words);
      return [...(first ? [[first]] : []), ...parts].map(([part, best]) =>
        this.#clause(part!, words, best),
      );
    });
  }

  /** Has what the user committed come first the next time. */
  learn(choices: [reading: string, text: string, isChange: boolean][], wasResized: boolean): void {
    const readings = choices.map(([reading]) => reading);
    if (wasResized) this.#splits.set(readings.join(''), readings);
    for (const [reading, text, isChange] of choices) {
      if (isChange || wasResized) this.#clauses.set(reading, text);
      // Without the particles after it, the word is preferred in other clauses too.
      let ending = 0;
      while (ending < text.length && text.at(-1 - ending) === reading.at(-1 - ending)) ending++;
      for (let cut = 0; isChange && cut <= ending; cut++) {
        this.#words.set(reading.slice(0, reading.length - cut), text.slice(0, text.length - cut));
      }
    }
  }

  /** Each clause's reading and text on the best path. */
  #split(reading: string, words: Words): string[][] {
    const parts: [string, string][] = [];
    let last: Node | undefined;
    for (const node of pathFrom(this.#search(reading, words, false)[0])) {
      if (!last || (node.word.joins !== 'previous' && last.word.joins !== 'next'))
        parts.push(['', '']);
      parts.at(-1)![0] += reading.slice(node.start, node.end);
      parts.at(-1)![1] += node.word.text;
      last = node;
    }
    return parts;
  }

  #clause(reading: string, words: Words, best?: string): Clause {
    const ranked = this.#search(reading, words, true).map(textFrom);
    const candidates = [this.#clauses.get(reading), best, ...ranked, reading, toKatakana(reading)];
    return { reading, candidates: [...new Set(candidates.filter((text) => text !== undefined))] };
  }

  /** Every word that can begin the reading, the cheapest first. In one clause, only endings follow it. */
  #search(reading: string, words: Words, isOneClause: boolean): Node[] {
    const dictionary = this.#dictionary;
    const connect = (right = 0, left = 0): number => dictionary.connectionCost?.(right, left) ?? 0;
    const nodesAt: Node[][] = [];
    for (let start = reading.length - 1; start >= 0; start--) {
      const nodes: Node[] = (nodesAt[start] = []);
      for (let end = start + 1; end <= Math.min(reading.length, start + LONGEST_READING); end++) {
        for (const word of this.#wordsFor(reading.slice(start, end), words)) {
          let onward = end < reading.length ? Infinity : connect(word.right);
          let next: Node | undefined;
          for (const node of nodesAt[end] ?? []) {
            if (isOneClause && node.word.joins !== 'previous' && word.joins !== 'next') continue;
            const cost = connect(word.right, node.word.left) + node.total;
            if (cost < onward) [onward, next] = [cost, node];
          }
          const total = word.cost + onward + (start ? 0 : connect(0, word.left));
          if (total < Infinity) nodes.push({ word, start, end, total, next });
        }
      }
    }
    const firsts = (nodesAt[0] ?? []).sort((a, b) => a.total - b.total);
    // As an alternative, a far-fetched string of words is only noise.
    const isSound = (node: Node): boolean =>
      [...pathFrom(node.next)].every(
        ({ word, start, end }) =>
          word.cost !== UNKNOWN_COST &&
          (word.text === reading.slice(start, end) || node.total < firsts[0]!.total + FAR_FETCHED),
      );
    return isOneClause && dictionary.connectionCost ? firsts.filter(isSound) : firsts;
  }

  #wordsFor(reading: string, words: Words): CostedWord[] {
    const known = words.get(reading) ?? [];
    const chosen = this.#words.get(reading);
    const lowest =
      chosen && Math.min(...known.filter((word) => !word.joins).map((word) => word.cost));
    const found = known.map((word) =>
      word.text === chosen && !word.joins
        ? { ...word, cost: (lowest as number) - (reading.length > 1 ? LEARNED_BONUS : 1) }
        : word,
    );
    if (reading.length === 1) {
      found.push({ text: reading, cost: UNKNOWN_COST, left: NOUN, right: NOUN, joins: 'previous' });
    } else if (
      /^[^ーっんぁぃぅぇぉゃゅょを][^を]*$/.test(reading) &&
      /[ーぁぃぇぉゔ]/.test(reading) &&
      /^[ぁ-ゖー]+$/.test(reading)
    ) {
      found.push({
        text: toKatakana(reading),
        cost: LOANWORD_COST + LOANWORD_KANA_COST * reading.length,
        left: NOUN,
        right: NOUN,
      });
    }
    return found;
  }
}
