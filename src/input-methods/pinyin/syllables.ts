import type { FullWord } from '../dictionary.js';

/** Each final, and the initials that it follows in Mandarin. A dash is no initial; Z, C and S are zh, ch and sh. */
const FINALS = {
  a: '-bpmfdtnlgkhZCSzcsyw',
  o: '-bpmflyw',
  e: '-mdtnlgkhZCSrzcsy',
  i: 'bpmdtnljqxZCSrzcsy',
  u: 'bpmfdtnlgkhjqxZCSrzcsyw',
  v: 'nl',
  ai: '-bpmdtnlgkhZCSzcsw',
  ei: '-bpmfdtnlgkhZSzw',
  ao: '-bpmdtnlgkhZCSrzcsy',
  ou: '-pmfdtnlgkhZCSrzcsy',
  er: '-',
  an: '-bpmfdtnlgkhZCSrzcsyw',
  en: '-bpmfdngkhZCSrzcsw',
  ang: '-bpmfdtnlgkhZCSrzcsyw',
  eng: '-bpmfdtnlgkhZCSrzcsw',
  ong: 'dtnlgkhZCrzcsy',
  ia: 'dljqx',
  ie: 'bpmdtnljqx',
  iao: 'bpmdtnljqx',
  iu: 'mdnljqx',
  ian: 'bpmdtnljqx',
  in: 'bpmnljqxy',
  iang: 'nljqx',
  ing: 'bpmdtnljqxy',
  iong: 'jqx',
  ua: 'gkhZCS',
  uo: 'dtnlgkhZCSrzcs',
  uai: 'gkhZCS',
  ui: 'dtgkhZCSrzcs',
  uan: 'dtnlgkhjqxZCSrzcsy',
  un: 'dtlgkhjqxZCSrzcsy',
  uang: 'gkhZCS',
  ue: 'jqxy',
  ve: 'nl',
};

export const SYLLABLES: ReadonlySet<string> = new Set(
  Object.entries(FINALS).flatMap(([final, initials]) =>
    [...initials].map(
      (initial) => initial.replace('-', '').replace(/[ZCS]/, '$&h').toLowerCase() + final,
    ),
  ),
);

/** Spells ü as the dictionary does: `v` after l and n, `u` elsewhere. The length stays the same. */
export const normalize = (letters: string): string =>
  letters.replace(/([ln])ue/g, '$1ve').replace(/([jqxy])v/g, '$1u');

const COMPLETIONS = new Map<string, string[]>();
for (const syllable of SYLLABLES) {
  for (let length = 1; length <= syllable.length; length++) {
    const start = syllable.slice(0, length);
    if (!COMPLETIONS.get(start)?.push(syllable)) COMPLETIONS.set(start, [syllable]);
  }
}

/** The syllables that begin with these letters. */
export const completions = (start: string): readonly string[] => COMPLETIONS.get(start) ?? [];

/** The keys in pieces: the longest syllables, or beginnings of one, that leave no vowel stranded. */
export function splitSyllables(keys: string): string[] {
  const letters = normalize(keys);
  const pieces: string[] = [];
  for (let start = 0, end; start < keys.length; start = end) {
    const ends = [];
    for (end = start + 1; end <= keys.length && COMPLETIONS.has(letters.slice(start, end)); end++)
      if (SYLLABLES.has(letters.slice(start, end))) ends.push(end);
    end =
      ends.findLast((each) => !'aeiouv'.includes(letters[each] ?? ' ')) ??
      ends.at(-1) ??
      Math.max(start + 1, end - 1);
    if (keys[end] === "'") end++;
    pieces.push(keys.slice(start, end));
  }
  return pieces;
}

/** A word's syllables, by its own account if it gives one. */
export function syllablesOf({ reading, syllables }: FullWord): string[] {
  let end = 0;
  return syllables?.map((length) => reading.slice(end, (end += length))) ?? splitSyllables(reading);
}

/** A reading for a word of the user's own: toneless, with an apostrophe for each space. */
export function spellReading(reading: string): string {
  const plain = reading.toLowerCase().normalize('NFKD').replaceAll('u\u0308', 'v');
  const letters = plain
    .replace(/[\u0300\u0301\u0304\u030c]|(?<=[a-z])[1-5]$/g, '')
    .replace(/(?<=[a-z])[1-5]/g, ' ')
    .replace(/[\s'’]+/g, "'");
  if (/^[a-z]+('[a-z]+)*$/.test(letters)) return normalize(letters);
  throw new RangeError(`A word's reading must be Latin letters, which "${reading}" is not.`);
}
