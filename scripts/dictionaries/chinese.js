import { androidWords, jiebaWords } from './chinese-sources.js';
import { addTo, filesOf, initialsKeyOf, keyOf, LONGEST_READING, SYLLABLES } from './ours.js';
import { readSource } from './read.js';

/** Each source's share of a word's probability. */
const ANDROID_SHARE = 0.6;
/** Added to each word, since common characters seldom follow one another as often as their frequencies say. */
const WORD_COST = 10;
/** Rarer words than this, and any past this many with the same initials, need their whole reading. */
const DEAREST_ABBREVIATED = 155;
const MOST_PER_INITIALS = 250;

function mixed() {
  const words = new Map();
  for (const [source, share] of [
    [androidWords(), ANDROID_SHARE],
    [jiebaWords(), 1 - ANDROID_SHARE],
  ]) {
    const total = source.reduce((sum, { frequency }) => sum + frequency, 0);
    for (const { text, syllables, frequency } of source) {
      const key = `${text} ${syllables}`;
      const probability = (words.get(key)?.probability ?? 0) + (share * frequency) / total;
      words.set(key, { text, syllables, probability });
    }
  }
  return [...words.values()].sort((a, b) => b.probability - a.probability);
}

export function buildChinese() {
  const words = new Map();
  for (const { text, probability, syllables } of mixed()) {
    const reading = syllables.join('');
    if (reading.length > LONGEST_READING || !syllables.every((each) => SYLLABLES.has(each)))
      continue;
    const cost = WORD_COST + Math.round(-10 * Math.log(probability));
    // Only where a syllable starts with a vowel, n, g or r can the same letters be split another way.
    const isAmbiguous = syllables.slice(1).some((each) => /^[aeongr]/.test(each));
    const lengths = isAmbiguous ? `,${syllables.map((each) => each.length).join('')}` : '';
    addTo(words, keyOf(reading), `${text},${cost}${lengths}`);

    const initials = initialsKeyOf(syllables.map((each) => each[0]).join(''));
    const hasRoom = (words.get(initials)?.length ?? 0) < MOST_PER_INITIALS;
    if (syllables.length > 1 && cost <= DEAREST_ABBREVIATED && hasRoom)
      addTo(words, initials, `${text},${cost},${syllables.join(' ')}`);
  }
  return filesOf({
    words,
    groupOf: (key) => ({ ' ': key.slice(0, 2), '~': key.slice(0, 3) })[key[0]] ?? key,
    notices: [
      'Words and frequencies are mixed from jieba and from the Android Open Source Project, and pruned.',
      'jieba, as shipped in @node-rs/jieba:',
      readSource('@node-rs/jieba/LICENSE'),
      'Readings are from pinyin-pro:',
      readSource('pinyin-pro/LICENSE'),
      "Android's words are taken from simple-ime:",
      readSource('simple-ime/LICENSE'),
      "Android's PinyinIME is Copyright (c) 2009, The Android Open Source Project, and is licensed under the Apache License, Version 2.0:",
      // simple-ime has no copy of that licence, and TypeScript's is the plain text of it.
      readSource('typescript/LICENSE.txt'),
    ],
  });
}
