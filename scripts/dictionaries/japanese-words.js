// Our own lists: which words are everyday ones, and those that the source lacks.
import { readFileSync } from 'node:fs';
import { addTo, toHiragana } from './ours.js';
import { readList } from './read.js';

const TIERS = ['japanese-everyday.txt', 'japanese-common.txt'].map(readList);
/** The last kana of a five-step verb, and what replaces it in the potential form. */
const POTENTIAL = Object.fromEntries(
  [...'うくぐすつぬぶむる'].map((end, at) => [end, 'えけげせてねべめれ'[at]]),
);

const commonWords = (entries) =>
  new Set(entries.filter(({ kind }) => !kind.includes('固有名詞')).map(({ text }) => text));

/** Entries for the added words, and for listed loanwords that the source has as names at most. */
export function missingWords(entries) {
  const known = commonWords(entries);
  const loanwords = TIERS.flat().filter((text) => /^[ァ-ヴー]+$/.test(text) && !known.has(text));
  const lines = readFileSync(new URL('japanese-added.txt', import.meta.url), 'utf8')
    .match(/^[^#\n].*/gm)
    .map((line) => line.split(' '));
  return [...lines, ['名詞,一般', ...loanwords]].flatMap(([part, ...words]) => {
    const model = entries.find(({ kind }) => kind.startsWith(part.replaceAll(',', ' ')));
    return words.map((word) => {
      const [text, reading = toHiragana(text)] = word.split('/');
      return { ...model, text, base: text, reading, cost: 5000, isAdded: true };
    });
  });
}

/** Returns the function that gives an entry's tier: 1 or 2, or 0 when no list has it. */
export function tiersOf(entries) {
  const words = new Map();
  TIERS.forEach((list, at) => {
    for (const word of list) {
      const [base, starts = ''] = word.split('/');
      for (const start of starts.split('|')) addTo(words, base, { start, tier: at + 1 });
    }
  });
  const listed = ({ base, reading }) =>
    words.get(base)?.find(({ start }) => reading.startsWith(start))?.tier ?? 0;

  // The source has a verb's potential form as a verb of its own.
  const potentials = new Set(
    entries
      .filter(
        (entry) => /^五段/.test(entry.conjugation) && entry.form === '基本形' && listed(entry),
      )
      .flatMap(({ text, reading }) =>
        [text, reading].map((each) => each.slice(0, -1) + POTENTIAL[each.at(-1)]).join(),
      ),
  );
  const isPotential = ({ base, reading, conjugation }) =>
    conjugation === '一段' &&
    [...reading].some((_, at) =>
      potentials.has(`${base.slice(0, -1)},${reading.slice(0, at + 1)}`),
    );

  const common = commonWords(entries);
  return (entry) => {
    if (/人名|^助|^フィラー|^名詞 数/.test(entry.kind)) return 0;
    // Many listed words are also names, which are not what the list means.
    if (/固有名詞 (組織|一般)/.test(entry.kind) && common.has(entry.base)) return 0;
    return listed(entry) || (entry.isAdded || isPotential(entry) ? 2 : 0);
  };
}

/** For each word that has likelier homophones, how many. */
export const RANKS = new Map(
  readList('japanese-homophones.txt').flatMap((group) =>
    group
      .split('>')
      .map((word, rank) => [word, rank])
      .slice(1),
  ),
);

export const INTRANSITIVE = new Set(readList('japanese-intransitive.txt'));
export const CORE = new Set(readList('japanese-core.txt'));
