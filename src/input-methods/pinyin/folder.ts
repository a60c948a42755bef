import type { Dictionary, Word } from '../dictionary.js';
import { Pieces } from '../pieces.js';
import { SYLLABLES } from './syllables.js';

/** Single syllables sort together, since one unfinished syllable asks for dozens of them. */
export const keyOf = (reading: string): string =>
  SYLLABLES.has(reading) ? ` ${reading}` : reading;

/** Our Chinese dictionary, in a folder. */
export function openFolder(folder: string): Dictionary {
  const pieces = new Pieces(folder);
  const read = ([text, cost, syllables]: string[]): Word => ({
    text: text!,
    cost: +cost! * 100,
    syllables: syllables ? [...syllables].map(Number) : undefined,
  });
  return { lookup: (reading) => pieces.words(keyOf(reading), read) };
}
