import { type Dictionary, type Soon, when } from '../dictionary.js';
import type { Memory } from '../memory/memory.js';
import { toKatakana } from './forms.js';
import { type Edge, type Node, pathFrom, search, sharesClause } from './lattice.js';
import { isNumber } from './numerals.js';
import { symbolsNamed } from './symbols.js';
import { edgesOf, UNKNOWN_COST } from './vocabulary.js';

/** How much dearer than the best an alternative with kanji in its ending may be. */
const FAR_FETCHED = 5000;
/** Symbols come after this many words, and so on the first page. */
const WORDS_BEFORE_SYMBOLS = 4;
const COUNTERS_BEFORE_NUMERALS = 2;

export interface Clause {
  reading: string;
  /** What it is now, and what it was at first. */
  text: string;
  readonly first: string;
  /** The likeliest first. */
  readonly candidates: string[];
}

/** A clause's reading, and its text on the best path if there was one. */
type Part = [reading: string, best?: string];

const textOf = (path: Node[]): string => path.map(({ word }) => word.text).join('');

/** Digits and Latin keys may be a code or an address, and should not outrank kanji the next time. */
export function isWorthLearning(clause: Clause): boolean {
  const { reading, text } = clause;
  return !/[!-~]/.test(reading) && (!/[a-zａ-ｚ]/i.test(text) || clause.candidates.includes(text));
}

/** Turns kana into clauses by the lowest-cost path, and remembers the user's choices. */
export class Converter {
  readonly #dictionary: Dictionary;
  readonly #memory: Memory;

  constructor(dictionary: Dictionary, memory: Memory) {
    this.#dictionary = dictionary;
    this.#memory = memory;
  }

  /** Converts a phrase. `firstLength` fixes how many kana its first clause takes. */
  convert(phrase: string, firstLength = 0): Soon<Clause[]> {
    return when(edgesOf(phrase, this.#dictionary, this.#memory), (edges) => {
      const first = phrase.slice(0, firstLength);
      const parts = this.#split(phrase, first.length, edges);
      if (first) parts.unshift([first]);
      let end = 0;
      return parts.map((part) => this.#clause(part, edges, [end, (end += part[0].length)]));
    });
  }

  /** Has what the user committed come first the next time. */
  learn(clauses: Clause[], wasResized: boolean): void {
    const readings = clauses.map(({ reading }) => reading);
    if (wasResized && clauses.every(isWorthLearning))
      this.#memory.learn('splits', readings.join(''), readings.join('\t'));
    for (const { reading, text, first } of clauses.filter(isWorthLearning)) {
      if (text !== first || wasResized) this.#memory.learn('choices', reading, text);
    }
  }

  #split(phrase: string, from: number, edges: Edge[][]): Part[] {
    const rest = phrase.slice(from);
    const { splits, choices } = this.#memory.contents;
    const learned = splits.get(rest)?.split('\t').filter(Boolean);
    if (learned?.join('') === rest) return learned.map((reading) => [reading]);

    const path = pathFrom(search(this.#dictionary, edges, [from, phrase.length], false)[0]);
    const isWhole = choices.has(rest) || this.#added(rest).length || symbolsNamed(rest).length;
    if (isWhole) return [[rest, textOf(path)]];
    const groups: Node[][] = [];
    path.forEach((node, at) => {
      if (!at || !sharesClause(path[at - 1]!.word, node.word)) groups.push([]);
      groups.at(-1)!.push(node);
    });
    return groups.map((nodes) => [phrase.slice(nodes[0]!.start, nodes.at(-1)!.end), textOf(nodes)]);
  }

  #added(reading: string): string[] {
    const words = this.#memory.contents.words.filter((word) => word[0] === reading);
    return words.map(([, text]) => text).reverse();
  }

  #clause([reading, best]: Part, edges: Edge[][], range: [number, number]): Clause {
    const chosen = this.#memory.contents.choices.get(reading);
    // A short reading may be a particle here, so the lattice decides, unless it is all there is.
    const added = reading.length > 2 || reading.length === edges.length ? this.#added(reading) : [];
    const preferred = [chosen, ...added, best].filter((text) => text !== undefined);
    let all: string[] | undefined;
    // Most clauses are taken as they come, so the alternatives wait until they are asked for.
    const candidates = (): string[] => {
      if (all) return all;
      const words = [...new Set([...preferred, ...this.#alternatives(reading, edges, range)])];
      words.splice(WORDS_BEFORE_SYMBOLS, 0, ...symbolsNamed(reading));
      return (all = [...new Set([...words, reading, toKatakana(reading)])]);
    };
    const first = preferred[0] ?? candidates()[0]!;
    return {
      reading,
      text: first,
      first,
      get candidates() {
        return candidates();
      },
    };
  }

  #alternatives(reading: string, edges: Edge[][], range: [number, number]): string[] {
    const [from, to] = range;
    const firsts = search(this.#dictionary, edges, range, true);
    const texts = this.#soundTexts(firsts, reading, from);
    const [best] = firsts;
    if (!best?.next || !isNumber(reading.slice(0, best.end - from))) return texts;
    // After a number, the question is more often which counter than how to write the digits.
    const counters = search(this.#dictionary, edges, [best.end, to], true, best.word.right);
    const counted = this.#soundTexts(counters, reading, from).map((text) => best.word.text + text);
    return [...new Set(counted)].toSpliced(COUNTERS_BEFORE_NUMERALS, 0, ...texts);
  }

  #soundTexts(firsts: Node[], reading: string, from: number): string[] {
    // As an alternative, a far-fetched string of words is only noise.
    const isSound = ({ next, total }: Node): boolean =>
      pathFrom(next).every(
        ({ word, start, end }) =>
          word.cost !== UNKNOWN_COST &&
          (word.text === reading.slice(start - from, end - from) ||
            total < firsts[0]!.total + FAR_FETCHED),
      );
    const sound = this.#dictionary.connectionCost ? firsts.filter(isSound) : firsts;
    return sound.map((node) => textOf(pathFrom(node)));
  }
}
