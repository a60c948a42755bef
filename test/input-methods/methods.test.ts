import { expect } from '@open-wc/testing';
import {
  devtools,
  itInChromium,
  keyDown,
  keyUp,
  press,
  pressOnLayout,
  type,
} from '../support/input.js';
import { recordErrors } from '../support/observe.js';
import { partOf, until } from '../support/page.js';
import { createAccents } from '../../src/input-methods/accents/index.js';
import { createHangul } from '../../src/input-methods/hangul/index.js';
import { createJapanese } from '../../src/input-methods/japanese/index.js';
import { toKana } from '../../src/input-methods/japanese/romaji.js';
import { createPinyin } from '../../src/input-methods/pinyin/index.js';
import { setUp } from '../input-client/set-up.js';

// What is learnt goes with a dictionary's URL, so each test spells it differently.
let visits = 0;
const folder = (name) => ({ dictionary: `/dist/${'./'.repeat(visits++)}dictionaries/${name}` });
const composed = (client, text) =>
  until(() => client.composedString === text, `"${text}" is composed`);
const offered = (client, text) =>
  until(() => client.candidates[0] === text, `"${text}" is offered first`);

describe('Japanese', () => {
  it('spells kana from romaji', () => {
    const rows = {
      kyouha: 'きょうは',
      konnnichiha: 'こんにちは',
      "kin'en": 'きんえん',
      kanji: 'かんじ',
      matcha: 'まっちゃ',
      'thi-xtsu': 'てぃーっ',
      hon: 'ほん',
      wyi: 'ゐ',
    };
    for (const [keys, kana] of Object.entries(rows))
      expect(
        toKana(keys, true)[0]
          .map(({ text }) => text)
          .join(''),
      ).to.equal(kana);
  });

  for (const [keys, text] of Object.entries({
    watashihagakuseidesu: '私は学生です',
    kyouhaiitenkidesune: '今日はいい天気ですね',
    arigatougozaimasu: 'ありがとうございます',
  })) {
    it(`converts ${keys}, with keys typed ahead of the dictionary`, async () => {
      const { field } = await setUp(createJapanese(folder('ja')));
      await type(`${keys} .`);
      await press('Enter');
      await until(() => field.value === `${text}。`);
    });
  }

  it('moves between clauses, resizes them, makes katakana and goes back to kana', async () => {
    const { client } = await setUp(createJapanese(folder('ja')));
    await type('watashihagakuseidesu ');
    await composed(client, '私は学生です');
    await press('ArrowRight', 'Control+k');
    expect([client.composedString, partOf(client, 'active').textContent]).to.eql([
      '私はガクセイデス',
      'ガクセイデス',
    ]);
    await press('ArrowLeft', 'Shift+ArrowLeft');
    await until(() => partOf(client, 'active').textContent === '私');
    await press('Escape');
    expect([client.composedString, client.originalString]).to.eql([
      'わたしはがくせいです',
      'watashihagakuseidesu',
    ]);
    await press('Home', 'Delete', 'Delete', 'Delete', 'b', 'o', 'k', 'u');
    expect(client.composedString).to.equal('ぼくはがくせいです');
  });

  it('ranks a choice first the next time, in other clauses too', async () => {
    const options = folder('ja');
    const { client, field } = await setUp(createJapanese(options));
    await type('hashiwo ');
    await until(() => client.candidates.length);
    const third = client.candidates[2];
    await type('3');
    client.inputMethod = createJapanese(options);
    await type('hashiwo hashiga ');
    await composed(client, third.replace('を', 'が'));
    expect(field.value).to.equal(third + third);
  });

  it('keeps the letters after a capital Latin', async () => {
    const { client } = await setUp(createJapanese(folder('ja')));
    await type('honGoogle,ka');
    expect(client.composedString).to.equal('ほんGoogle、か');
  });

  it('reports a dictionary that fails to load, and keeps the kana', async () => {
    const errors = recordErrors();
    const { client, field } = await setUp(createJapanese({ dictionary: '/missing/' }));
    await type('neko ');
    await until(() => errors.length);
    expect([errors[0].message, client.composedString]).to.satisfy(
      ([message, text]) => /missing.*404/.test(message) && text === 'ねこ',
    );
    await press('Enter');
    expect(field.value).to.equal('ねこ');
  });

  it('takes a dictionary of the author’s own', async () => {
    const { client } = await setUp(
      createJapanese({
        dictionary: { lookup: (reading) => (reading === 'ねこ' ? ['猫', '寝子'] : []) },
      }),
    );
    await type('nekoda ');
    expect(client.candidates.slice(0, 2)).to.eql(['猫だ', '寝子だ']);
    expect(() => createJapanese({})).to.throw(TypeError, 'dictionary');
  });

  itInChromium('a soft keyboard', 'converts letters that arrive by beforeinput alone', async () => {
    const { client, field } = await setUp(createJapanese(folder('ja')));
    for (const text of ['k', 'a', 'na']) {
      await pressOnLayout({ key: 'Unidentified', code: '', keyCode: 229 });
      await devtools('Input.insertText', { text });
    }
    expect([client.composedString, field.value]).to.eql(['かな', '']);
  });
});

describe('Pinyin', () => {
  for (const [keys, text] of Object.entries({
    nihao: '你好',
    zhongguo: '中国',
    "xi'an": '西安',
    lvse: '绿色',
    zhongg: '中国',
    woshixuesheng: '我是学生',
  })) {
    it(`offers ${text} first for ${keys}`, async () => {
      const { client } = await setUp(createPinyin(folder('zh')));
      await type(keys);
      await offered(client, text);
    });
  }

  it('keeps the rest after a partial choice, and learns the whole', async () => {
    const { client, field } = await setUp(createPinyin(folder('zh')));
    await type('nihao');
    await offered(client, '你好');
    await type(`${client.candidates.indexOf('泥') + 1}`);
    expect([client.composedString, field.value]).to.eql(['泥hao', '']);
    await type(' nihao');
    await offered(client, '泥好');
    expect(field.value).to.equal('泥好');
  });

  it('types Chinese punctuation, but not within a number', async () => {
    const { field } = await setUp(createPinyin(folder('zh')));
    await type('"nihao,"3.5Hello ');
    await until(() => field.value === '“你好，”3.5Hello ');
  });
});

describe('Hangul', () => {
  it('joins compounds, moves a final on, and erases by jamo', async () => {
    const { client, field } = await setUp(createHangul());
    await type('dhkTek ekfrl');
    expect([field.value, client.composedString]).to.eql(['왔다 달', '기']);
    await type('dho');
    await press('Backspace');
    expect(client.composedString).to.equal('오');
  });

  itInChromium('another layout', 'goes by physical key', async () => {
    const { client } = await setUp(createHangul());
    await pressOnLayout({ key: 'a', code: 'KeyQ', text: 'a' });
    expect(client.composedString).to.equal('ㅂ');
  });

  it('can type all 11,172 syllables', () => {
    const initials = 'rRseEfaqQtTdwWczxvg';
    const vowels = 'k o i O j p u P h hk ho hl y n nj np nl b m ml l'.split(' ');
    const finals = ' r R rt s sw sg e f fr fa fq ft fx fv fg a q qt t T d w c z x v g'.split(' ');
    const method = createHangul();
    let written = '';
    const client = { setMarkedText() {}, insertText: (text) => (written += text) };
    for (const keys of [...initials].flatMap((a) =>
      vowels.flatMap((b) => finals.map((c) => a + b + c)),
    )) {
      for (const key of keys)
        method.inputTextWithKey(key, `Key${key.toUpperCase()}`, key < 'a' ? 0x20000 : 0, client);
    }
    method.commitComposition(client);
    expect(
      written === String.fromCharCode(...Array.from({ length: 11172 }, (_, at) => 0xac00 + at)),
    ).to.be.true;
  });
});

describe('Accents', () => {
  for (const markup of [undefined, '<div id="field" contenteditable></div>']) {
    itInChromium(
      'a key repeat',
      `offers a held letter’s forms in ${markup ? 'editable content' : 'a textarea'}`,
      async () => {
        const { field, client } = await setUp(createAccents(), markup);
        const hold = async (key) => {
          for (let count = 0; count < 3; count++) await keyDown(key);
          await keyUp(key);
        };
        await type('caf');
        expect(client.composedString).to.equal('');
        await hold('e');
        await type('2');
        await hold('s');
        await type('!');
        expect(field.value ?? field.textContent).to.equal('cafés!');
      },
    );
  }
});
