// Each source gives words as `{ text, syllables, frequency }`.
import { pinyin, polyphonic } from 'pinyin-pro';
import { normalize, SYLLABLES } from './ours.js';
import { readList, readSource } from './read.js';

/** Most of jieba's words have the placeholder frequency of 3 or less. Of those, the pairs stay. */
const isKept = ({ text, frequency }) =>
  /^[一-鿿]+$/.test(text) && (frequency > 3 || text.length < 3);

const EVERYDAY_FREQUENCY = 15_000;
const OPTIONS = { toneType: 'none', type: 'array', v: true };

const readings = new Map();
function readingsOf(character) {
  if (!readings.has(character))
    readings.set(
      character,
      new Set([...pinyin(character, OPTIONS), ...polyphonic(character, OPTIONS)[0]]),
    );
  return readings.get(character);
}

/** Many words, counted in print, with no readings of their own. */
export function jiebaWords() {
  const source = readSource('@node-rs/jieba/dict.txt')
    .trim()
    .split('\n')
    .map((line) => line.split(' '))
    .map(([text, frequency]) => ({ text, frequency: Number(frequency) }));
  const everyday = new Set(readList('chinese-everyday.txt'));
  for (const word of source) if (everyday.delete(word.text)) word.frequency += EVERYDAY_FREQUENCY;
  const kept = [
    ...source,
    ...[...everyday].map((text) => ({ text, frequency: EVERYDAY_FREQUENCY })),
  ].filter(isKept);
  const words = [];

  // How often each character has each reading within words, which is all that this source tells.
  const uses = new Map();
  const count = (key, amount) => uses.set(key, (uses.get(key) ?? 0) + amount);
  for (const { text, frequency } of kept.filter((word) => word.text.length > 1)) {
    const syllables = pinyin(text, OPTIONS);
    words.push({ text, frequency, syllables });
    syllables.forEach((syllable, at) =>
      [text[at], text[at] + syllable].forEach((key) => count(key, frequency)),
    );
  }
  for (const { text, frequency } of kept.filter((word) => word.text.length === 1)) {
    [...readingsOf(text)].forEach((syllable, at) => {
      const share = at
        ? Math.max(0.002, (uses.get(text + syllable) ?? 0) / (uses.get(text) ?? 1))
        : 1;
      words.push({ text, frequency: frequency * share, syllables: [syllable] });
    });
  }
  return words;
}

/** The key as a syllable for each character, unless it is an abbreviation of them. */
function spelledOut(key, [character, ...rest]) {
  if (!character) return key ? undefined : [];
  for (const syllable of readingsOf(character)) {
    const isNext = SYLLABLES.has(syllable) && key.startsWith(syllable);
    const others = isNext && spelledOut(key.slice(syllable.length), rest);
    if (others) return [syllable, ...others];
  }
}

/** Fewer words, counted in what people type. simple-ime has them in its bundle, as lines of `key 词count词count`. */
export function androidWords() {
  const bundle = readSource('simple-ime/dist/simple-ime.es.js');
  const words = new Map();
  for (const [, key, list] of bundle.matchAll(/(?:^|`)([a-z]+) ([^\0-~]\S*\d)(?=$|`)/gm)) {
    for (const [, text, count] of list.matchAll(/(?<=^|\d)([一-鿿]+)(\d+)/g)) {
      const syllables = spelledOut(normalize(key), [...text]);
      if (syllables) words.set(`${text} ${key}`, { text, syllables, frequency: Number(count) });
    }
  }
  if (words.size < 50_000) throw new Error(`Only ${words.size} words were found in simple-ime.`);
  return [...words.values()];
}
