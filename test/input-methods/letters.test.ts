import { expect } from '@open-wc/testing';
import { createAccents } from '../../src/input-methods/accents/index.js';
import { createHangul } from '../../src/input-methods/hangul/index.js';
import { setUp } from '../input-client/set-up.js';
import { itInChromium, keyDown, keyUp, press, pressOnLayout, type } from '../support/input.js';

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
