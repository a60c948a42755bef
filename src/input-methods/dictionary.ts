export interface Word {
  text: string;
  /** Lower is likelier. The default is the word's place among those of its reading. */
  cost?: number;
  /** Japanese: the classes that `connectionCost` is asked about, on each side of the word. */
  left?: number;
  right?: number;
  /** Japanese: whether the word shares a clause with the one before it or the one after it. */
  joins?: 'previous' | 'next';
  /** Pinyin: the length of each syllable in the reading. */
  syllables?: readonly number[];
}

export interface Dictionary {
  /** The words with exactly this reading, the likeliest first: hiragana, or toneless pinyin with `v` for ü. */
  lookup(reading: string): readonly (Word | string)[] | Promise<readonly (Word | string)[]>;
  /** Japanese: the cost of one class of word following another. Class 0 is the edge of the phrase. */
  connectionCost?(right: number, left: number): number;
}

export interface DictionaryOptions {
  /** A dictionary, or the URL of the folder that holds ours. */
  dictionary: Dictionary | string | URL;
}

export type CostedWord = Word & { cost: number };
export type Soon<T> = T | Promise<T>;

/** Like `then`, but at once for a value that is there already, as it is once its pieces are loaded. */
export function when<T, U>(value: Soon<T>, next: (value: T) => Soon<U>): Soon<U> {
  return value instanceof Promise ? value.then(next) : next(value);
}

const isCosted = (words: readonly (Word | string)[]): words is CostedWord[] =>
  words.every((word) => (word as Word).cost !== undefined);

/** The words for each of these readings. `plainCost` is that of a first word which states none. */
export function lookUpAll(
  dictionary: Dictionary,
  readings: Iterable<string>,
  plainCost: number,
): Soon<Map<string, CostedWord[]>> {
  const keys = [...new Set(readings)];
  const answers = keys.map((reading) => dictionary.lookup(reading));
  const all = answers.some((answer) => answer instanceof Promise)
    ? Promise.all(answers)
    : (answers as (Word | string)[][]);
  return when(all, (lists) => {
    const found = new Map<string, CostedWord[]>();
    const withCost = (word: Word | string, at: number): CostedWord =>
      typeof word === 'string'
        ? { text: word, cost: plainCost + at }
        : word.cost === undefined
          ? { ...word, cost: plainCost + at }
          : (word as CostedWord);
    lists.forEach(
      (words, at) =>
        words?.length && found.set(keys[at]!, isCosted(words) ? words : words.map(withCost)),
    );
    return found;
  });
}

/** Gives each dictionary one state for the page's life, whichever methods use it. */
export function perDictionary<T>(
  open: (folder: string) => Dictionary,
  create: (dictionary: Dictionary) => T,
): (options: DictionaryOptions) => T {
  const states = new Map<unknown, T>();
  return (options) => {
    const source = options?.dictionary;
    const folder =
      typeof source === 'string' || source instanceof URL ? `${source}`.replace(/\/?$/, '/') : null;
    if (!folder && typeof (source as Dictionary | undefined)?.lookup !== 'function') {
      throw new TypeError(
        'The dictionary option must be the URL of a folder, or an object with a lookup method.',
      );
    }
    const key = folder ?? source;
    if (!states.has(key)) states.set(key, create(folder ? open(folder) : (source as Dictionary)));
    return states.get(key)!;
  };
}
