import type { Dictionary, FullWord, Word } from '../dictionary.js';
import { Pieces } from '../pieces.js';
import { SYLLABLES } from './syllables.js';

/** Single syllables sort together, since one unfinished syllable asks for dozens of them. */
export const keyOf = (reading: string): string =>
  SYLLABLES.has(reading) ? ` ${reading}` : reading;

/** Words are listed a second time under their initials, from format 2 on. */
export const initialsKeyOf = (initials: string): string => `~${initials}`;

/** Our Chinese dictionary, in a folder. */
export function openFolder(folder: string): Dictionary {
  const pieces = new Pieces(folder);
  const read = ([text, cost, syllables]: string[]): Word => ({
    text: text!,
    cost: +cost! * 100,
    syllables: syllables ? [...syllables].map(Number) : undefined,
  });
  const readFull = ([text, cost, spaced]: string[]): FullWord => ({
    text: text!,
    cost: +cost! * 100,
    reading: spaced!.replaceAll(' ', ''),
    syllables: spaced!.split(' ').map(({ length }) => length),
  });
  return {
    lookup: (reading) => pieces.words(keyOf(reading), read),
    expand: (initials) => pieces.words(initialsKeyOf(initials), readFull),
  };
}
