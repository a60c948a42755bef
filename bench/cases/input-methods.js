import '../../dist/input-client/index.js';
import { createJapanese } from '../../dist/input-methods/japanese/index.js';
import { createPinyin } from '../../dist/input-methods/pinyin/index.js';
import { append } from './shared.js';

const create = {
  ja: () => createJapanese({ dictionary: '/dist/dictionaries/ja/' }),
  zh: () => createPinyin({ dictionary: '/dist/dictionaries/zh/' }),
};
let client;

export function start(language) {
  performance.setResourceTimingBufferSize(10_000);
  client = append('<ns-input-client><textarea></textarea></ns-input-client>');
  client.inputMethod = create[language]();
  client.firstChild.focus();
}

/** Returns the last key's time from dispatch until the client has drawn, forced layouts included. */
export async function type(text) {
  let time;
  for (const key of text) {
    const event = new KeyboardEvent('keydown', {
      key: key === '\n' ? 'Enter' : key,
      bubbles: true,
      composed: true,
      cancelable: true,
    });
    const before = performance.now();
    client.firstChild.dispatchEvent(event);
    await client.updateComplete;
    time = performance.now() - before;
    await window.painted();
  }
  return time;
}

export function bytesFetched() {
  const files = performance
    .getEntriesByType('resource')
    .filter(({ name }) => name.endsWith('.bin'));
  return files.reduce((sum, { encodedBodySize }) => sum + encodedBodySize, 0);
}

/** The first conversion of a reading, and how long it took. Nothing is learnt from it. */
export async function convert(reading) {
  const method = create.ja();
  const silent = { setMarkedText() {}, insertText() {} };
  for (const kana of reading) method.inputText(kana, silent);
  const before = performance.now();
  await method.inputText(' ', silent);
  return { text: method.composedString(), time: performance.now() - before };
}
