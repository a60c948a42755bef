import { expect } from '@open-wc/testing';
import { createAccents } from '../../src/input-methods/accents/index.js';
import { createHangul } from '../../src/input-methods/hangul/index.js';
import { createJapanese } from '../../src/input-methods/japanese/index.js';
import { createPinyin } from '../../src/input-methods/pinyin/index.js';
import { setUp } from '../input-client/set-up.js';
import { check, fc } from '../support/check.js';

/** Each word is its own reading in brackets, so that the text tells which keys went into it. Some come late. */
const dictionary = {
  lookup(reading) {
    const words = reading.length < 4 ? [`⟦${reading}⟧`, `⟪${reading}⟫`] : [];
    return reading.length === 3 ? Promise.resolve(words) : words;
  },
};
const bare = (text) => text.replace(/[⟦⟧⟪⟫\s\d，、]/g, '');
const hiragana = (text) =>
  text.replace(/[ァ-ン]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) - 0x60));
const jamo = (text) => text.normalize('NFKD');

/** For each method: keys and what they write, and the form in which writing is compared. */
const METHODS = {
  Japanese: [
    () => createJapanese({ dictionary }),
    { ka: 'か', shi: 'し', tto: 'っと', nn: 'ん', kyo: 'きょ', a: 'あ' },
    hiragana,
  ],
  Pinyin: [
    () => createPinyin({ dictionary }),
    { ni: 'ni', hao: 'hao', xian: 'xian', lv: 'lv', a: 'a' },
    String,
  ],
  Hangul: [createHangul, { rk: '가', gks: '한', dhkd: '왕', ekfr: '닭' }, jamo],
  Accents: [createAccents, { a: 'a', e: 'e', x: 'x' }, String],
};
const OTHER_KEYS = [
  ' ',
  ' ',
  '1',
  '2',
  'Enter',
  'ArrowDown',
  'ArrowUp',
  'PageDown',
  'pause',
  'commit',
];

describe('random keys into an input method', () => {
  for (const [name, [create, writes, normalize]] of Object.entries(METHODS)) {
    it(`lose nothing, and keep their order, in ${name}`, () =>
      check(
        fc.array(fc.constantFrom(...Object.keys(writes), ...OTHER_KEYS), { maxLength: 20 }),
        80,
        async (steps) => {
          const { field, client, root } = await setUp(create());
          // Dispatched, since a driver cannot type faster than a promise settles.
          const strike = (key) => {
            const code = /^[a-z]$/.test(key) ? `Key${key.toUpperCase()}` : key;
            const isDeclined = field.dispatchEvent(
              new KeyboardEvent('keydown', { key, code, cancelable: true }),
            );
            if (isDeclined && key.length === 1)
              field.setRangeText(key, field.selectionStart, field.selectionEnd, 'end');
          };
          for (const step of steps) {
            if (step === 'pause') await new Promise((resolve) => setTimeout(resolve));
            else if (step === 'commit') client.commitComposition();
            else for (const key of step in writes ? step : [step]) strike(key);
          }
          client.commitComposition();
          expect(normalize(bare(field.value))).to.equal(
            normalize(steps.map((step) => writes[step] ?? '').join('')),
          );
          root.replaceChildren();
        },
      ));
  }
});
