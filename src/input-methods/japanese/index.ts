import { type DictionaryOptions, perDictionary } from '../dictionary.js';
import type { InputMethod } from '../protocol.js';
import { Converter } from './converter.js';
import { openFolder } from './folder.js';
import { JapaneseMethod } from './method.js';

const converterFor = perDictionary(openFolder, (dictionary) => new Converter(dictionary));

/** Japanese: romaji to kana as you type, and Space to convert the phrase. */
export function createJapanese(options: DictionaryOptions): InputMethod {
  return new JapaneseMethod(converterFor(options));
}

export type { Dictionary, DictionaryOptions, Word } from '../dictionary.js';
