import { pinyin, polyphonic } from 'pinyin-pro';
import { addTo, readList, readSource, writeNotice, writePieces } from './write.js';

/** Most of the source's words have the placeholder frequency of 3 or less. Of those, the pairs stay. */
const isKept = ({ text, frequency }) =>
  /^[一-鿿]+$/.test(text) && (frequency > 3 || text.length < 3);

const EVERYDAY_FREQUENCY = 15_000;
const OPTIONS = { toneType: 'none', type: 'array', v: true };

export function buildChinese(folder, { FORMAT, keyOf, LONGEST_READING, SYLLABLES }) {
  const source = readSource('@node-rs/jieba/dict.txt')
    .trim()
    .split('\n')
    .map((line) => line.split(' '))
    .map(([text, frequency]) => ({ text, frequency: Number(frequency) }));
  const total = source.reduce((sum, { frequency }) => sum + frequency, 0);
  const everyday = new Set(readList('chinese-everyday.txt'));
  for (const word of source) if (everyday.delete(word.text)) word.frequency += EVERYDAY_FREQUENCY;
  const kept = [
    ...source,
    ...[...everyday].map((text) => ({ text, frequency: EVERYDAY_FREQUENCY })),
  ].filter(isKept);
  const entries = [];

  // How often each character has each reading within words, which is all that the sources tell.
  const uses = new Map();
  const count = (key, amount) => uses.set(key, (uses.get(key) ?? 0) + amount);
  for (const { text, frequency } of kept.filter((word) => word.text.length > 1)) {
    const syllables = pinyin(text, OPTIONS);
    entries.push({ text, frequency, syllables });
    syllables.forEach((syllable, at) =>
      [text[at], text[at] + syllable].forEach((key) => count(key, frequency)),
    );
  }
  for (const { text, frequency } of kept.filter((word) => word.text.length === 1)) {
    const [usual] = pinyin(text, OPTIONS);
    for (const syllable of new Set([usual, ...polyphonic(text, OPTIONS)[0]])) {
      const share =
        syllable === usual
          ? 1
          : Math.max(0.002, (uses.get(text + syllable) ?? 0) / (uses.get(text) ?? 1));
      entries.push({ text, frequency: frequency * share, syllables: [syllable] });
    }
  }

  const words = new Map();
  for (const { text, frequency, syllables } of entries.sort((a, b) => b.frequency - a.frequency)) {
    const reading = syllables.join('');
    if (reading.length > LONGEST_READING || !syllables.every((each) => SYLLABLES.has(each)))
      continue;
    const cost = Math.round(-10 * Math.log(frequency / total));
    // Only where a syllable starts with a vowel, n, g or r can the same letters be split another way.
    const isAmbiguous = syllables.slice(1).some((each) => /^[aeongr]/.test(each));
    addTo(
      words,
      keyOf(reading),
      `${text},${cost}${isAmbiguous ? `,${syllables.map((each) => each.length).join('')}` : ''}`,
    );
  }
  writePieces(folder, FORMAT, words, (key) => (key[0] === ' ' ? key.slice(0, 2) : key));
  writeNotice(
    folder,
    'Words and frequencies are from jieba, as shipped in @node-rs/jieba.',
    readSource('@node-rs/jieba/LICENSE'),
    'Readings are from pinyin-pro.',
    readSource('pinyin-pro/LICENSE'),
  );
}
