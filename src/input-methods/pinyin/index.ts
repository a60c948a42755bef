import { type DictionaryOptions, perDictionary } from '../dictionary.js';
import type { InputMethod } from '../protocol.js';
import { openFolder } from './folder.js';
import { PinyinMethod } from './method.js';
import { Ranker } from './ranker.js';

const rankerFor = perDictionary(openFolder, (dictionary) => new Ranker(dictionary));

/** Simplified Chinese from pinyin. */
export function createPinyin(options: DictionaryOptions): InputMethod {
  return new PinyinMethod(rankerFor(options));
}

export type { Dictionary, DictionaryOptions, Word } from '../dictionary.js';
