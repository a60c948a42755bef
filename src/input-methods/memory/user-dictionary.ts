import type { InputMethod } from '../protocol.js';
import { emptyContents, type Entry, LONGEST_ENTRY, MOST_ENTRIES } from './format.js';
import type { Memory } from './memory.js';

/** The words that a user has added, and what has been learned from their typing. */
export interface UserDictionary {
  /** The added words, the oldest first. */
  readonly words: { reading: string; text: string }[];
  /** Why changes are not being saved, or null. */
  readonly error: Error | null;
  add(reading: string, text: string): void;
  remove(reading: string, text: string): void;
  /** Forgets what was learned, and keeps the added words. */
  forgetChoices(): void;
  /** Forgets both. */
  clear(): void;
}

export interface LearningInputMethod extends InputMethod {
  readonly userDictionary: UserDictionary;
}

function checked(name: string, value: string): string {
  if (typeof value !== 'string') throw new TypeError(`A word's ${name} must be a string.`);
  const trimmed = value.trim();
  if (trimmed && trimmed.length <= LONGEST_ENTRY && !/\p{Cc}/u.test(trimmed)) return trimmed;
  throw new RangeError(
    `A word's ${name} must be 1 to ${LONGEST_ENTRY} characters on one line, which ${JSON.stringify(value)} is not.`,
  );
}

/** `spell` gives a reading as the method looks it up, or throws if it could not be typed. */
export function userDictionaryOf(
  memory: Memory,
  spell: (reading: string) => string,
): UserDictionary {
  const without = (words: Entry[], [reading, text]: Entry): Entry[] =>
    words.filter((word) => word[0] !== reading || word[1] !== text);
  const entryOf = (reading: string, text: string): Entry => [
    spell(checked('reading', reading)),
    checked('text', text),
  ];
  return {
    get words() {
      memory.read();
      return memory.contents.words.map(([reading, text]) => ({ reading, text }));
    },
    get error() {
      memory.read();
      return memory.error;
    },
    add(reading, text) {
      const entry = entryOf(reading, text);
      memory.read();
      if (without(memory.contents.words, entry).length >= MOST_ENTRIES.words)
        throw new RangeError(`There is room for ${MOST_ENTRIES.words} words. Remove one first.`);
      memory.change((contents) => {
        contents.words = [...without(contents.words, entry), entry];
        // An earlier choice would rank above the new word.
        contents.choices.delete(entry[0].replaceAll("'", ''));
      });
    },
    remove(reading, text) {
      const entry = entryOf(reading, text);
      memory.change((contents) => {
        const others = without(contents.words, entry);
        if (others.length === contents.words.length) return;
        contents.words = others;
        // What was learned with the word would go on offering it.
        for (const learned of [contents.choices, contents.phrases])
          for (const [key, value] of learned) if (value.includes(entry[1])) learned.delete(key);
      });
    },
    forgetChoices: () =>
      memory.change((contents) =>
        Object.assign(contents, emptyContents(), { words: contents.words }),
      ),
    clear: () => memory.change((contents) => Object.assign(contents, emptyContents())),
  };
}
