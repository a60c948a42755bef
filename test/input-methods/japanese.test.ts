import { expect } from '@open-wc/testing';
import { setUp } from '../input-client/set-up.js';
import { composed, folder, offered } from './set-up.js';
import { createJapanese } from '../../src/input-methods/japanese/index.js';
import { toKana } from '../../src/input-methods/japanese/romaji.js';
import { click, devtools, itInChromium, press, pressOnLayout, type } from '../support/input.js';
import { recordErrors } from '../support/observe.js';
import { partOf, until } from '../support/page.js';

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

  it('gives a clause as half-width katakana, and as its keys in either width and each case', async () => {
    const { client } = await setUp(createJapanese(folder('ja')));
    await type('watashihaga-do ');
    await composed(client, '私はガード');
    const seen = [];
    for (const key of ['ArrowRight', 'F8', 'F9', 'F10', 'F10', 'F10']) {
      await press(key);
      seen.push(client.composedString.slice(2));
    }
    expect(seen).to.eql(['ガード', 'ｶﾞｰﾄﾞ', 'ｇａ－ｄｏ', 'ga-do', 'GA-DO', 'Ga-do']);
    await press('Escape', 'Escape');
    await type('kyo');
    await press('Backspace', 'F10');
    expect(client.composedString).to.equal('ki');
  });

  it('goes on with digits after a function key, and with a space or kana after a Latin word', async () => {
    const { field } = await setUp(createJapanese(folder('ja')));
    await type('iphone');
    await press('F10', '1', '5', 'Enter');
    await type('Hello Go');
    await press('Shift', 'w', 'o', 'Enter');
    expect(field.value).to.equal('iphone15Hello Goを');
  });

  it('steps back with Shift+Space, and around to the last', async () => {
    const { client } = await setUp(createJapanese(folder('ja')));
    await type('hashi   ');
    await until(() => client.composedString === client.candidates[2]);
    await press('Shift+Space');
    expect(client.composedString).to.equal(client.candidates[1]);
    await press('Shift+Space', 'Shift+Space');
    expect(client.composedString).to.equal(client.candidates.at(-1));
  });

  it('keeps digits in the reading, each number whole and with its counter', async () => {
    const { client } = await setUp(createJapanese(folder('ja')));
    for (const [keys, text, other] of [
      ['3gatu', '3月', '三月'],
      ['2048nenn12gatu', '2048年12月', '二千四十八年'],
      ['7kai', '7回', '7階'],
      ['1,000.5enn', '1,000.5円', '１，０００．５円'],
      ['12345678901234', '12345678901234', '12,345,678,901,234'],
    ]) {
      await type(`${keys} `);
      await until(() => client.candidates.includes(other), `${other} is offered`);
      expect(client.composedString).to.equal(text);
      await press('Escape', 'Escape');
    }
  });

  it('offers symbols by name, on the first page', async () => {
    const { client, field } = await setUp(createJapanese(folder('ja')));
    await type('komejirusi ');
    await until(() => client.candidates.includes('※'));
    await type(`${client.candidates.indexOf('※') + 1}`);
    expect(field.value).to.equal('※');
  });

  describe('predictions', () => {
    it('show while typing, and are taken with Tab or a click', async () => {
      const { client, field } = await setUp(createJapanese(folder('ja')));
      await type('arig');
      await offered(client, 'ありがとう');
      expect(partOf(client, 'highlighted')).to.be.null;
      await press('Tab', 'Tab');
      expect(client.composedString).to.equal('ありがとうございます');
      await press('Shift+Tab', 'Escape');
      expect(client.composedString).to.equal('ありg');
      await press('Tab', 'Enter');
      await type('toukyo');
      await offered(client, '東京');
      await click(partOf(client, 'row'));
      expect(field.value).to.equal('ありがとう東京');
    });

    it('leave digits, arrows and Enter to the reading', async () => {
      const { client, field } = await setUp(createJapanese(folder('ja')));
      await type('ari');
      await offered(client, 'ありがとう');
      await press('1', 'Backspace', 'ArrowLeft', 'a', 'End', 'Enter');
      expect(field.value).to.equal('ああり');
    });

    it('put an earlier phrase first', async () => {
      const { client } = await setUp(createJapanese(folder('ja')));
      await type('watashihagakuseidesu ');
      await press('Enter');
      await type('wata');
      await offered(client, '私は学生です');
    });

    it('hold no key while they load, and without any, Tab leaves the field', async () => {
      const dictionary = {
        lookup: () => [],
        predict: (start) => (start === 'ねこ' ? new Promise(() => {}) : []),
      };
      const { field, other } = await setUp(createJapanese({ dictionary }));
      await type('neko');
      await press('Enter', 'i', 'n', 'u', 'Tab');
      expect([field.value, document.activeElement]).to.eql(['ねこいぬ', other]);
      field.focus();
      await type('neko');
      await press('Tab', 'Tab');
      await until(() => document.activeElement === other);
      expect(field.value).to.equal('ねこいぬねこ');
    });
  });
});
