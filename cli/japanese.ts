// Turns Japanese words and their connection costs into a folder, whichever source they come from.
import {
  COST_STEP,
  keyOf,
  LOWEST_COST,
  predictionKeyOf,
} from '../src/input-methods/japanese/folder.js';
import { LONGEST_READING } from '../src/input-methods/japanese/vocabulary.js';
import { addTo, type Files, filesOf } from './folder.js';
import { PHRASES } from './phrases.js';

/** Of the words that begin with two given kana, the share that can be predicted, within bounds. */
const PREDICTED_SHARE = 0.1;
const [FEWEST_PREDICTED, MOST_PREDICTED] = [20, 400];

export interface Entry {
  reading: string;
  text: string;
  cost: number;
  left: number;
  right: number;
  /** `<` for a word that belongs to the clause before it, and `>` for one that belongs to the next. */
  joins: '<' | '>' | '';
  /** Whether it is worth predicting, as a verb's stem is not. */
  isPredicted: boolean;
}

export interface Source {
  entries: Entry[];
  /** Class 0 is the edge of the phrase, 1 is common nouns, and 2 is numbers. */
  classes: number;
  connectionCost(right: number, left: number): number;
  notices: string[];
}

/** Whether a reading is kana, or one of the marks that romaji has a key for. */
export const isTypeable = (reading: string): boolean =>
  /^([ぁ-ゖー]+|[、。「」・？！])$/.test(reading);

function addPredictions(words: Map<string, string[]>, source: Source): void {
  const groups = new Map<string, [cost: number, word: (typeof PHRASES)[number]][]>();
  for (const entry of source.entries) {
    const { reading, cost, left, right, joins, isPredicted } = entry;
    if (reading.length < 3 || joins || !isPredicted) continue;
    const alone = source.connectionCost(0, left) + cost + source.connectionCost(right, 0);
    addTo(groups, predictionKeyOf(reading), [alone, entry]);
  }
  for (const group of groups.values()) group.sort(([a], [b]) => a - b);
  for (const phrase of PHRASES.toReversed()) {
    const key = predictionKeyOf(phrase.reading);
    // After the likeliest word, which two kana more often mean.
    groups.set(key, (groups.get(key) ?? []).toSpliced(1, 0, [0, phrase]));
  }
  for (const [key, group] of groups) {
    const fields = group.map(
      ([, { text, reading }]) => `${text === reading ? '' : text},${reading.slice(2)}`,
    );
    const count = Math.max(FEWEST_PREDICTED, group.length * PREDICTED_SHARE);
    words.set(key, [...new Set(fields)].slice(0, Math.min(count, MOST_PREDICTED)));
  }
}

export function japaneseFiles(source: Source): Files {
  const { entries, classes, connectionCost, notices } = source;
  const words = new Map<string, string[]>();
  for (const entry of entries.toSorted((a, b) => a.cost - b.cost)) {
    const { reading, text, cost, left, right, joins } = entry;
    if (reading.length > LONGEST_READING) continue;
    const fields = [text === reading ? '' : text, Math.round(cost / 10), left, joins];
    if (right !== left) fields.push(right);
    addTo(words, keyOf(reading), fields.join(',').replace(/,$/, ''));
  }
  addPredictions(words, source);

  const steps = new Uint8ClampedArray(classes ** 2).map(
    (_, at) => (connectionCost(Math.floor(at / classes), at % classes) - LOWEST_COST) / COST_STEP,
  );
  return filesOf({
    words,
    groupOf: (key) => (key[0] === ' ' ? ' ' : key.slice(0, 2)),
    connections: new Uint8Array(steps.buffer),
    notices,
  });
}
