import { dictionaryOpener, type DictionaryOptions } from '../dictionary.js';
import { memoryFor } from '../memory/memory.js';
import { openFolder } from './folder.js';
import { type PinyinInputMethod, PinyinMethod } from './method.js';
import { type FuzzyPair, fuzzySpellings } from './spellings.js';

const open = dictionaryOpener(openFolder);

export interface PinyinOptions extends DictionaryOptions {
  /** The sounds that are to match each other. The exact spelling still ranks higher. */
  fuzzy?: readonly FuzzyPair[];
}

/** Simplified Chinese from pinyin. */
export function createPinyin(options: PinyinOptions): PinyinInputMethod {
  const dictionary = open(options);
  const fuzzy = fuzzySpellings(options.fuzzy);
  return new PinyinMethod(dictionary, memoryFor('pinyin', options, dictionary), fuzzy);
}

export type { Dictionary, DictionaryOptions, FullWord, Word, WordStore } from '../dictionary.js';
export type { UserDictionary } from '../memory/user-dictionary.js';
export type { FuzzyPair, PinyinInputMethod };
