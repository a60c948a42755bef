import { expect } from '@open-wc/testing';
import { click, Mod, press, type } from '../support/input.js';
import { afterTest, record } from '../support/observe.js';
import { BAR, partOf, render, until } from '../support/page.js';
import { define, noticeText } from './set-up.js';

const CHORDS = {
  comment: { label: 'Comment', shortcut: 'Mod+E Mod+C' },
  fold: { label: 'Fold', shortcut: 'Mod+E F' },
  inbox: { label: 'Inbox', shortcut: 'G I' },
};

describe('a chord', () => {
  it('runs from a text field, ahead of the editor, and shows while it is pending', async () => {
    const ran = define(CHORDS);
    const { field } = await render('<input id="field">');
    await click(field);
    await press(`${Mod}+e`);
    expect(noticeText()).to.match(/E was pressed/);
    await press('f', `${Mod}+e`, `${Mod}+c`);
    expect([ran, field.value, noticeText()]).to.eql([['fold', 'comment'], '', undefined]);
  });

  it('of plain keys runs outside a text field only', async () => {
    const ran = define(CHORDS);
    const { field } = await render('<input id="field">');
    await type('gi');
    await click(field);
    await type('gi');
    expect([ran, field.value]).to.eql([['inbox'], 'gi']);
  });

  for (const [how, end, text] of [
    ['Escape', () => press('Escape'), 'f'],
    ['a letter that continues none, which is typed', () => press('x'), 'xf'],
    [
      'a change of focus',
      ({ field, other }) => [other, field].forEach((each) => each.focus()),
      'f',
    ],
    ['a wait', () => until(() => !noticeText()), 'f'],
  ]) {
    it(`ends on ${how}`, async () => {
      const ran = define(CHORDS);
      const page = await render('<input id="field"><input id="other">');
      await click(page.field);
      await press(`${Mod}+e`);
      await end(page);
      await press('f');
      expect([ran, page.field.value]).to.eql([[], text]);
    });
  }

  it('runs no other command with a key that continues none', async () => {
    const ran = define({ ...CHORDS, close: { shortcut: 'F4', capture: true } });
    await press(`${Mod}+e`, 'F4');
    expect(ran).to.eql([]);
  });

  it('works in a menu item and for the search, beside a command with the same start', async () => {
    const ran = define(CHORDS);
    const { create, file, search } = await render(
      `${BAR}<ns-menu-search id="search" shortcut="Mod+E S">`,
    );
    const chosen = record(create, 'ns-select');
    create.shortcut = 'Mod + E  N';
    await press(`${Mod}+e`, 'n', `${Mod}+e`, 'f', `${Mod}+e`, 's');
    expect([chosen.length, ran, search.isOpen]).to.eql([1, ['fold'], true]);
    await press('Escape');
    await click(file);
    expect([partOf(create, 'shortcut').textContent, create.ariaKeyShortcuts]).to.satisfy(
      ([shown, aria]) => /E N$/.test(shown) && aria === null,
    );
  });

  it('is not made of a modifier and its key', async () => {
    const ran = define({ one: { shortcut: 'Mod E' } });
    await press(`${Mod}+e`);
    expect(ran).to.eql(['one']);
  });
});

describe('the shortcut editor', () => {
  async function setUp(extra = '') {
    const { editor } = await render(
      `${BAR}${extra}<ns-shortcut-editor id="editor" style="height: 400px">`,
    );
    let text = null;
    editor.store = { getItem: () => text, setItem: (_, value) => (text = value) };
    afterTest(() => editor.resetAll());
    const button = (name) => editor.shadowRoot.querySelector(`[aria-label^="${name}"]`);
    const assign = async (...keys) => {
      await click(button('Save: '));
      await press(...keys);
    };
    const status = () => partOf(editor, 'status').textContent;
    return { assign, button, status, saved: () => JSON.parse(text)?.shortcuts ?? {} };
  }

  it('records a chord, in format 1', async () => {
    define(CHORDS);
    const { assign, saved } = await setUp();
    await assign(`${Mod}+e`, 's');
    expect(saved()).to.eql({ '#save': 'Mod+E S' });
  });

  it('keeps nothing of a chord that is contested', async () => {
    const { assign, saved, status } = await setUp(
      '<ns-menu><ns-menu-item action="far" shortcut="F2 A">Far</ns-menu-item></ns-menu>',
    );
    await assign('F2', 'a');
    expect([saved(), /Far/.test(status())]).to.eql([{}, true]);
  });

  for (const [what, keys, rival] of [
    ["a chord's start", [`${Mod}+e`], 'Comment, Fold'],
    ['the start of the new chord', [`${Mod}+p`, 'a'], 'Print'],
    ['a context menu', ['F4'], 'Far'],
    ['the search', ['F8'], 'Search the menus'],
  ]) {
    it(`finds a conflict with ${what}`, async () => {
      define(CHORDS);
      const { assign, saved, status } = await setUp(`<ns-menu-search shortcut="F8"></ns-menu-search>
        <ns-menu for="field"><ns-menu-item action="far" shortcut="F4">Far</ns-menu-item></ns-menu>`);
      await assign(...keys);
      expect(status()).to.contain(`Also used by ${rival}.`);
      expect(saved()).to.eql({});
    });
  }

  it('records the keys of a `capture` command without running it', async () => {
    const ran = define({ go: { label: 'Go', shortcut: ['F4', 'F8'], capture: true } });
    const { assign, button, saved } = await setUp();
    await assign('F4');
    await click(button('Reassign'));
    expect([ran, saved()]).to.eql([[], { go: 'F8', '#save': 'F4' }]);
  });
});
