import { expect } from '@open-wc/testing';
import { createJapanese } from '../../src/input-methods/japanese/index.js';
import { createPinyin } from '../../src/input-methods/pinyin/index.js';
import { setUp } from '../input-client/set-up.js';
import { press, type } from '../support/input.js';
import { recordErrors, replace } from '../support/observe.js';
import { until } from '../support/page.js';
import { composed, folder, offered } from './set-up.js';

const [JA, ZH] = ['appkit-elements.japanese', 'appkit-elements.pinyin'];
const [ja, zh] = [folder('ja'), folder('zh')];

/** Each store of the same data is as another tab, or a reload, would have it. */
const storeOf = (data) => ({
  getItem: (key) => data[key] ?? null,
  setItem: (key, value) => (data[key] = value),
});

/** Takes the second word for `shi`, and returns it. */
async function chooseSecond(client) {
  await type('shi');
  await until(() => client.candidates.length > 99);
  const second = client.candidates[1];
  await type('2');
  return second;
}

describe('what an input method remembers', () => {
  it('lasts across a reload with a store, and can be forgotten', async () => {
    const data = {};
    const { client } = await setUp(createPinyin({ ...zh, store: storeOf(data) }));
    const second = await chooseSecond(client);
    await until(() => data[ZH]);
    const method = (client.inputMethod = createPinyin({ ...zh, store: storeOf(data) }));
    await type('shi');
    await offered(client, second);
    await press('Escape');
    method.userDictionary.add('shi', '示例');
    method.userDictionary.forgetChoices();
    expect(JSON.parse(data[ZH])).to.deep.include({ choices: [], words: [['shi', '示例']] });
    method.userDictionary.clear();
    await type('shi');
    await offered(client, '是');
    expect(data[ZH]).not.to.match(/\p{sc=Han}/u);
  });

  it('does not let one chosen character take over every sentence', async () => {
    const { client } = await setUp(createPinyin(folder('zh')));
    await type('de');
    await until(() => client.candidates.includes('德') && client.candidates[0] === '的');
    await type(`${client.candidates.indexOf('德') + 1}meilidefengjing`);
    await offered(client, '美丽的风景');
  });

  it('leaves out a choice that was taken back, digits, and keys typed as Latin', async () => {
    const data = {};
    const store = storeOf(data);
    const methods = [createPinyin({ ...zh, store }), createJapanese({ ...ja, store })];
    const { client, field } = await setUp(methods[0]);
    await type('nihaoshijie');
    await offered(client, '你好世界');
    await press('5', 'Backspace', '6', 'Escape');
    client.inputMethod = methods[1];
    await type('himitunokagi');
    await press('F10', 'Enter');
    await type('bangou4821  ');
    await press('Enter');
    await until(() => field.value.includes('himitunokagi') && !client.composedString);
    methods[0].userDictionary.add('a', 'A');
    methods[1].userDictionary.add('あ', 'A');
    expect(data[JA] + data[ZH]).not.to.match(/himitu|4821|"ni/);
  });

  it('is stored nowhere without a store', async () => {
    const written = [];
    replace(Storage.prototype, 'setItem', (key) => written.push(key));
    const method = createPinyin(folder('zh'));
    await chooseSecond((await setUp(method)).client);
    method.userDictionary.add('ceshi', '测试');
    expect([written, method.userDictionary.words.length]).to.eql([[], 1]);
  });

  for (const [name, markup, prepare] of [
    ['autocomplete="off"', '<input id="field" autocomplete="OFF">'],
    ['a form that has it', undefined, ({ form }) => (form.autocomplete = 'off')],
    ['editable content with it', '<div id="field" contenteditable autocomplete="off"></div>'],
  ]) {
    it(`takes nothing from ${name}`, async () => {
      const data = {};
      const store = storeOf(data);
      const methods = [createPinyin({ ...zh, store }), createJapanese({ ...ja, store })];
      const page = await setUp(methods[0], markup);
      prepare?.(page);
      await chooseSecond(page.client);
      page.client.inputMethod = methods[1];
      await type('himitu  ');
      await press('Enter');
      await until(() => !page.client.composedString);
      // Adding a word saves whatever has been learned.
      methods[0].userDictionary.add('a', 'A');
      methods[1].userDictionary.add('あ', 'A');
      for (const key of [JA, ZH])
        expect(JSON.parse(data[key])).to.deep.include({ choices: [], phrases: [] });
    });
  }

  it('uses an added word alone, in a sentence and abbreviated, until it is removed', async () => {
    const pinyin = createPinyin(folder('zh'));
    pinyin.userDictionary.add('Lǜ xing1ge2', '绿星阁');
    const { client } = await setUp(pinyin);
    for (const [keys, text] of Object.entries({ lxg: '绿星阁', wozailvxingge: '我在绿星阁' })) {
      await type(keys);
      await offered(client, text);
      await press('Escape');
    }
    const japanese = (client.inputMethod = createJapanese(folder('ja')));
    japanese.userDictionary.add('スズカゼゴウ', '涼風号');
    await type('suzukazegouninoru ');
    await composed(client, '涼風号に乗る');
    await press('Enter');
    japanese.userDictionary.remove('すずかぜごう', '涼風号');
    await type('suzu');
    await until(() => client.candidates.length);
    expect(client.candidates.join()).not.to.contain('涼風号');
  });

  it('opens version 1', async () => {
    const saved = await (await fetch('/test/input-methods/version-1.json')).text();
    const method = createJapanese({ ...ja, store: storeOf({ [JA]: saved }) });
    const { client } = await setUp(method);
    expect(method.userDictionary.words).to.eql([{ reading: 'すずかぜ', text: '涼風号' }]);
    await type('mataa');
    await offered(client, 'また明日');
    for (const [keys, text] of Object.entries({ hashiwo: '箸を', kyouhaisha: '今日歯医者' })) {
      await press('Escape', 'Escape');
      await type(`${keys} `);
      await composed(client, text);
    }
  });

  it('merges two tabs’ changes, and does not bring back what the other cleared', () => {
    const data = {};
    const [one, two] = [1, 2].map(
      () => createPinyin({ ...zh, store: storeOf(data) }).userDictionary,
    );
    one.add('yi', '壹');
    two.add('er', '贰');
    expect(one.words.map(({ text }) => text)).to.eql(['壹', '贰']);
    one.clear();
    two.add('san', '叁');
    expect(JSON.parse(data[ZH]).words).to.eql([['san', '叁']]);
  });

  it('keeps to its limits', async () => {
    const entries = (count) => Array.from({ length: count }, (_, at) => [`a${at}`, '字']);
    const full = { version: 1, method: 'pinyin', words: entries(1000), choices: entries(3000) };
    const data = { [ZH]: JSON.stringify(full) };
    const method = createPinyin({ ...zh, store: storeOf(data) });
    expect(() => method.userDictionary.add('xin', '新')).to.throw(RangeError, '1000');
    const second = await chooseSecond((await setUp(method)).client);
    await until(() => data[ZH].includes(second));
    const { choices, words } = JSON.parse(data[ZH]);
    expect([choices.length, choices[0][0], words.length]).to.eql([3000, 'a1', 1000]);
  });

  for (const [saved, cause] of [
    ['{"version":1,', 'not valid JSON'],
    ['null', 'no version'],
    ['{"version":2}', 'version 2'],
    ['{"version":1,"method":"japanese"}', '"japanese"'],
    ['{"version":1,"method":"pinyin","notes":[]}', '"notes"'],
    ['{"version":1,"method":"pinyin","words":[["a",1]]}', 'entry 1 of "words"'],
  ]) {
    it(`reports ${saved} once, and never writes over it`, () => {
      const errors = recordErrors();
      const data = { [ZH]: saved };
      const { userDictionary } = createPinyin({ ...zh, store: storeOf(data) });
      userDictionary.clear();
      userDictionary.add('ceshi', '测试');
      expect([data[ZH], errors, userDictionary.words.length]).to.eql([
        saved,
        [userDictionary.error],
        1,
      ]);
      expect(errors[0].message).to.contain(ZH).and.contain(cause);
      delete data[ZH];
      expect([userDictionary.error, userDictionary.words.length]).to.eql([null, 1]);
    });
  }

  it('saves what a full store refused once there is room', () => {
    const errors = recordErrors();
    const data = {};
    const refuse = () => {
      throw new Error('Full.');
    };
    const store = { ...storeOf(data), setItem: refuse };
    const { userDictionary } = createPinyin({ ...zh, store });
    userDictionary.add('yi', '壹');
    expect(errors[0].message).to.contain('Full.');
    Object.assign(store, storeOf(data));
    userDictionary.add('er', '贰');
    expect([JSON.parse(data[ZH]).words.length, userDictionary.error]).to.eql([2, null]);
  });

  it('names the cause of bad input', () => {
    const { userDictionary } = createJapanese(folder('ja'));
    expect(() => userDictionary.add('neko', '猫')).to.throw(RangeError, /kana.*neko/);
    expect(() => userDictionary.add('ねこ', '猫'.repeat(51))).to.throw(RangeError, '50');
    expect(() => userDictionary.add('ねこ')).to.throw(TypeError, 'text');
    expect(() => createPinyin(zh).userDictionary.add('你', '你')).to.throw(RangeError, '你');
    expect(() => createJapanese({ ...ja, store: new Map() })).to.throw(TypeError, 'getItem');
  });
});
