import '../../dist/input-client/index.js';
import { createJapanese } from '../../dist/input-methods/japanese/index.js';
import { createPinyin } from '../../dist/input-methods/pinyin/index.js';
import { append } from './shared.js';

const create = {
  ja: () => createJapanese({ dictionary: '/dictionaries/ja/' }),
  zh: () => createPinyin({ dictionary: '/dictionaries/zh/' }),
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

/** What Space first makes of a reading, and how long that took. Nothing is learnt from it. */
export async function convert(language, reading) {
  const method = create[language]();
  const silent = { setMarkedText() {}, insertText() {}, textBeforeCaret: '', isPrivate: true };
  for (const key of reading) await method.inputText(key, silent);
  const before = performance.now();
  if (language === 'ja') await method.inputText(' ', silent);
  const [text = reading] =
    language === 'ja' ? [method.composedString()] : await method.candidates();
  return { text, time: performance.now() - before };
}
