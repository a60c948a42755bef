import { type Dictionary, type FullWord, type Soon, when } from '../dictionary.js';
import type { Memory } from '../memory/memory.js';
import { kanaAfter } from './romaji.js';

const MOST_PREDICTIONS = 9;
const SHORTEST_START = 2;
/** A shorter phrase is typed as fast as it is picked. */
const SHORTEST_PHRASE = 4;

export function learnPhrase(memory: Memory, reading: string, text: string): void {
  if (reading.length >= SHORTEST_PHRASE) memory.learn('phrases', reading, text);
}

/**
 * What the user may be typing: their latest phrases and words, then the dictionary's. `pending` is
 * the keys after `start` that are not kana yet.
 */
export function predict(
  start: string,
  pending: string,
  dictionary: Dictionary,
  { phrases, words }: Partial<Memory['contents']>,
): Soon<FullWord[]> {
  if (start.length < SHORTEST_START) return [];
  const next = pending && kanaAfter(pending);
  const fits = (reading: string): boolean =>
    reading.startsWith(start) && (!next || next.has(reading[start.length]!));
  const own: FullWord[] = [];
  words?.forEach(([reading, text]) => fits(reading) && own.push({ reading, text }));
  phrases?.forEach((text, reading) => fits(reading) && own.push({ reading, text }));

  return when(dictionary.predict?.(start) ?? [], (known) => {
    const found = new Map<string, FullWord>();
    for (const word of [...own.reverse(), ...known]) {
      if (found.size === MOST_PREDICTIONS) break;
      if (word.text !== start && !found.has(word.text) && fits(word.reading))
        found.set(word.text, word);
    }
    return [...found.values()];
  });
}
