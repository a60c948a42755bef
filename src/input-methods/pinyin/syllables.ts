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

const ALL = [...SYLLABLES];
const LONGEST_SYLLABLE = 6;

/** Spells ü as the dictionary does: `v` after l and n, `u` elsewhere. The length stays the same. */
export const normalize = (letters: string): string =>
  letters.replace(/([ln])ue/g, '$1ve').replace(/([jqxy])v/g, '$1u');

/** The syllables that begin with these letters. */
export const completions = (start: string): string[] =>
  ALL.filter((syllable) => syllable.startsWith(start));

/** For each position, where a syllable that starts there can end. None spans one of `breaks`. */
export function syllableEnds(letters: string, breaks: ReadonlySet<number>): number[][] {
  return [...letters].map((_, start) => {
    const ends: number[] = [];
    for (let end = start + 1; end <= Math.min(letters.length, start + LONGEST_SYLLABLE); end++) {
      if (SYLLABLES.has(letters.slice(start, end))) ends.push(end);
      if (breaks.has(end)) break;
    }
    return ends;
  });
}

/** The keys in pieces for display: the longest syllables that leave no vowel stranded. */
export function splitSyllables(keys: string): string[] {
  const letters = normalize(keys);
  const pieces: string[] = [];
  for (let start = 0, end; start < keys.length; start = end) {
    const ends = syllableEnds(letters.slice(start, start + LONGEST_SYLLABLE), new Set())[0]!.map(
      (each) => start + each,
    );
    end =
      ends.findLast((each) => !/[aeiouv]/.test(letters[each] ?? '')) ?? ends.at(-1) ?? start + 1;
    if (keys[end] === "'") end++;
    pieces.push(keys.slice(start, end));
  }
  return pieces;
}
