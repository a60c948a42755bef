import { dictionaryOpener, type DictionaryOptions } from '../dictionary.js';
import { memoryFor } from '../memory/memory.js';
import type { LearningInputMethod } from '../memory/user-dictionary.js';
import { openFolder } from './folder.js';
import { JapaneseMethod } from './method.js';

const open = dictionaryOpener(openFolder);

/** Japanese: romaji to kana as you type, and Space to convert the phrase. */
export function createJapanese(options: DictionaryOptions): LearningInputMethod {
  const dictionary = open(options);
  return new JapaneseMethod(dictionary, memoryFor('japanese', options, dictionary));
}

export type { Dictionary, DictionaryOptions, FullWord, Word, WordStore } from '../dictionary.js';
export type { LearningInputMethod, UserDictionary } from '../memory/user-dictionary.js';
