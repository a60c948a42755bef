import { expect } from '@open-wc/testing';
import {
  Mod,
  click,
  devtools,
  itInChromium,
  press,
  pressOnLayout,
  type,
} from '../support/input.js';
import { focused, record } from '../support/observe.js';
import { BAR, partOf, render, until } from '../support/page.js';
import { addResponder, sendAction } from '../../src/index.js';

async function setUp() {
  const page = await render(`${BAR}<ns-menu-search id="search" shortcut="Mod+K"></ns-menu-search>`);
  const rows = () => [...page.search.shadowRoot.querySelectorAll('[role=option]')];
  const texts = () => rows().map((row) => row.textContent.replace(/\s+/g, ' ').trim());
  page.field.focus();
  return { ...page, rows, texts };
}

describe('the menu search', () => {
  it('runs a command on what had focus, with its selection', async () => {
    const { field, search } = await setUp();
    await type('keep drop');
    field.setSelectionRange(4, 9);
    await press(`${Mod}+k`);
    await type('dele');
    await expect(search).to.be.accessible();
    await press('Enter');
    expect([field.value, focused().id, search.isOpen]).to.eql(['keep', 'field', false]);
  });

  it('matches loosely over labels and paths, and shows path, state and shortcut', async () => {
    const { texts, viewMenu } = await setUp();
    viewMenu.addItemWithTitle('<b>Été</b>');
    for (const [query, first] of [
      ['sa', 'Save File'],
      ['sall', 'Select All Edit'],
      ['recent tw', 'Two File › Recent'],
      ['ICONS', '✓ Icons View'],
      ['<b>ete', '<b>Été</b> View'],
    ]) {
      sendAction('showMenuSearch');
      await type(query);
      expect(texts()[0]).to.contain(first);
      if (query === 'sa') expect(texts()[0]).to.match(/(Ctrl\+|⌘)S$/);
      await press('Escape');
    }
  });

  it('shows what nothing answers as disabled, and does not run it', async () => {
    const { search, rows, field, print } = await setUp();
    const chosen = record(print, 'ns-select');
    addResponder(field, { save() {} });
    search.show();
    expect(
      rows()
        .filter((row) => /Save|Print/.test(row.textContent))
        .map((row) => row.ariaDisabled),
    ).to.eql(['false', 'true']);
    await type('print');
    await press('Enter');
    expect([chosen, search.isOpen]).to.eql([[], true]);
    await click({ x: 5, y: 590 });
    expect(search.isOpen).to.be.false;
  });

  it('is a combobox whose highlight follows the arrows, and a click chooses', async () => {
    const { search, rows, one } = await setUp();
    const chosen = record(one, 'ns-select');
    search.show();
    await press('ArrowUp', 'ArrowDown', 'ArrowDown');
    expect(focused().getAttribute('aria-activedescendant')).to.equal(rows()[1].id);
    await click(rows()[1]);
    expect(chosen.length).to.equal(1);
  });

  it('searches menus that delegates fill, even late and without end', async () => {
    const { search, texts, recentMenu, bar } = await setUp();
    let finish;
    const late = new Promise((resolve) => (finish = resolve));
    recentMenu.delegate = {
      menuNeedsUpdate: (menu) => late.then(() => menu.addItemWithTitle('Zebra')),
    };
    const delegate = {
      menuNeedsUpdate: (menu) =>
        menu.numberOfItems ||
        (menu.items = [
          { label: 'In', delegate },
          { label: 'Up', delegate },
        ]),
    };
    bar.addItemWithTitle('Tree').submenu = Object.assign(document.createElement('ns-menu'), {
      delegate,
    });
    search.show();
    await type('zeb');
    expect(partOf(search, 'status').textContent).to.contain('Loading');
    finish();
    await until(() => texts()[0]?.startsWith('Zebra'));
  });

  it('reveals a command by opening the menus down to it', async () => {
    const { search, recentMenu } = await setUp();
    search.show();
    await type('three');
    await press('Shift+Enter');
    expect([recentMenu.isOpen, focused().id]).to.eql([true, 'three']);
    await press('Enter');
    expect(focused().id).to.equal('field');
  });

  itInChromium(
    'a system input method',
    'leaves Enter to a system input method, and follows its text',
    async () => {
      const { search, texts } = await setUp();
      search.show();
      await devtools('Input.imeSetComposition', {
        text: 'two',
        selectionStart: 3,
        selectionEnd: 3,
      });
      await devtools('Input.insertText', { text: 'two' });
      await pressOnLayout({ key: 'Enter', code: 'Enter', keyCode: 229 });
      expect([search.isOpen, texts()[0]]).to.eql([true, 'Two File › Recent']);
    },
  );

  it('names a menu that is missing', async () => {
    const { search } = await setUp();
    search.htmlFor = 'gone';
    expect(() => search.show()).to.throw(DOMException, 'gone');
  });
});
