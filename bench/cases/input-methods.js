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

/** Marks each key's dispatch, and the moment that the client has drawn. */
export async function type(text) {
  for (const key of text) {
    const event = new KeyboardEvent('keydown', {
      key: key === '\n' ? 'Enter' : key,
      bubbles: true,
      composed: true,
      cancelable: true,
    });
    performance.mark('key');
    client.firstChild.dispatchEvent(event);
    await client.updateComplete;
    performance.mark('drawn');
    await window.painted();
  }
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
