import { expect } from '@open-wc/testing';
import { createJapanese } from '../../src/input-methods/japanese/index.js';
import { createPinyin } from '../../src/input-methods/pinyin/index.js';
import { setUp } from '../input-client/set-up.js';
import { press, type } from '../support/input.js';
import { until } from '../support/page.js';

const WORDS = { やまだ: ['山田'], たろう: ['太郎'], nihao: ['你好'] };
const FIELDS = '<input id="field"><input hidden><input disabled><a></a><input id="second">';

/** Sets up with a dictionary that answers nothing until `answer` is called. */
async function setUpSlow(create) {
  const { promise, resolve: answer } = Promise.withResolvers();
  const dictionary = {
    lookup: (reading) => promise.then(() => WORDS[reading] ?? []),
    predict: (start) =>
      promise.then(() =>
        start === 'あり'
          ? ['有難う', '有難い'].map((text) => ({ text, reading: 'ありがとう' }))
          : [],
      ),
  };
  return { answer, ...(await setUp(create({ dictionary }), FIELDS)) };
}

describe('keys typed ahead of a slow dictionary', () => {
  it('go through a form by Tab, each into its own field and converted', async () => {
    const { answer, field, second, other } = await setUpSlow(createJapanese);
    await type('yamada ');
    await press('Enter', 'Tab', ...'tarou', 'Space', 'Enter', 'Tab', 'x');
    answer();
    await until(() => other.value);
    expect([field.value, second.value, other.value]).to.eql(['山田', '太郎', 'x']);
  });

  it('step through predictions by Tab, and keep the phrase before', async () => {
    const { answer, field } = await setUpSlow(createJapanese);
    await type('yamada ');
    await press('Enter', ...'ari', 'Tab', 'Tab', 'Enter');
    answer();
    await until(() => field.value === '山田有難い');
    expect(document.activeElement).to.equal(field);
  });

  it('lose only the letters that Escape was meant for', async () => {
    const { answer, field, client } = await setUpSlow(createPinyin);
    await type('nihao s');
    await press('Escape');
    answer();
    await until(() => field.value && !client.composedString);
    expect(field.value).to.equal('你好');
  });
});
