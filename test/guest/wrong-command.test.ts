import { expect } from '@open-wc/testing';
import { addResponder } from '../../src/index.js';
import { createShouter, setUp as setUpClient } from '../input-client/set-up.js';
import {
  click,
  hold,
  itWithRepeat,
  Mod,
  mouseDown,
  mouseUp,
  moveTo,
  pointAt,
  press,
  type,
} from '../support/input.js';
import { afterTest, focused, record } from '../support/observe.js';
import { BAR, choose, focusedLabel, partOf, render, until } from '../support/page.js';

const chosenIn = (root) =>
  record(root, 'ns-menu-did-send-action', ({ detail }) => detail.item.label);
const rowsOf = (search) =>
  [...search.shadowRoot.querySelectorAll('[role=option] > span')].map((row) => row.textContent);
const named = (...labels) => labels.map((label) => ({ label }));

describe('a command is known by what it is', () => {
  const SEARCH = '<ns-menu id="menu"></ns-menu><ns-menu-search id="search" for="menu">';

  for (const [form, remove, add] of [
    ['methods', (menu) => menu.removeItemAtIndex(0), (menu) => menu.addItemWithTitle('Betamax')],
    [
      'items',
      (menu) => (menu.items = menu.items.slice(1)),
      (menu) => (menu.items = [...menu.items, { label: 'Betamax' }]),
    ],
  ]) {
    it(`in a search whose menu changes by ${form}`, async () => {
      const { root, menu, search } = await render(SEARCH);
      menu.items = named('Alpha', 'Beta', 'Close All');
      const chosen = chosenIn(root);
      search.show();
      remove(menu);
      await type('beta');
      add(menu);
      await until(() => rowsOf(search).join() === 'Beta,Betamax');
      await press('Enter');
      expect(chosen).to.eql(['Beta']);
    });
  }

  it('so that Enter runs nothing once the highlighted one has gone', async () => {
    const { root, menu, search } = await render(SEARCH);
    menu.items = named('Alpha', 'Close All');
    const chosen = chosenIn(root);
    search.show();
    menu.removeItemAtIndex(0);
    await press('Enter');
    expect(chosen).to.eql([]);
    await press('ArrowDown', 'Enter');
    expect(chosen).to.eql(['Close All']);
  });

  it('among namesakes in an open menu', async () => {
    const { menu } = await render('<ns-menu id="menu"></ns-menu>');
    const files = (...ids) => ids.map((id) => ({ label: 'Untitled', representedObject: id }));
    menu.items = files(1, 2);
    menu.popUp({ x: 0, y: 0, highlight: 'last' });
    menu.items = files(3, 1, 2);
    await menu.updateComplete;
    expect(menu.highlightedItem.representedObject).to.equal(2);
  });

  it('when another slides under a press', async () => {
    const { root, menu } = await render('<ns-menu id="menu"></ns-menu>');
    menu.items = named('Alpha', 'Close All');
    const chosen = chosenIn(root);
    menu.popUp({ x: 100, y: 100 });
    await moveTo(menu.itemAtIndex(0));
    await mouseDown();
    menu.removeItemAtIndex(0);
    await mouseUp();
    expect(chosen).to.eql([]);
  });
});

describe('a control whose action changes under a press', () => {
  it('sends nothing', async () => {
    const { root, cell, segment } = await render(`
      <ns-action-cell id="cell" action="save">A</ns-action-cell>
      <ns-segmented-control tracking-mode="momentary"><ns-segment id="segment" action="save">A</ns-segment></ns-segmented-control>`);
    const ran = [];
    addResponder(root, { save: () => ran.push('save'), erase: () => ran.push('erase') });
    for (const control of [cell, segment]) {
      await moveTo(control);
      await mouseDown();
      control.action = 'erase';
      await mouseUp();
    }
    await click(cell);
    expect(ran).to.eql(['erase']);
  });
});

describe('a held key does nothing more', () => {
  itWithRepeat('after it has chosen in the search or a menu', async () => {
    const { root, field, search } = await render(`${BAR}<ns-menu-search id="search">`);
    const chosen = chosenIn(root);
    field.value = 'mine';
    field.focus();
    field.select();
    search.show();
    await type('new');
    await hold('Enter');
    await press('F10', 'ArrowDown');
    await hold('Space');
    expect([chosen, field.value]).to.eql([['New', 'New'], 'mine']);
  });

  itWithRepeat('after it has opened something', async () => {
    const { root, field, button, search, fileMenu } = await render(
      `${BAR}<button id="button">Find</button><ns-menu-search id="search" shortcut="Mod+J">`,
    );
    const chosen = chosenIn(root);
    button.onclick = () => search.show();
    for (const chord of ['Enter', `${Mod}+j`]) {
      button.focus();
      await hold(chord);
      expect(search.isOpen).to.be.true;
      search.close();
    }
    field.focus();
    await hold('F10');
    await hold('Enter');
    expect([chosen, fileMenu.isOpen]).to.eql([[], true]);
  });

  itWithRepeat('after it has closed one level', async () => {
    const { fileMenu } = await render(BAR);
    await press('F10', 'ArrowDown', 'ArrowDown', 'ArrowRight');
    await hold('Escape');
    expect([fileMenu.isOpen, focusedLabel()]).to.eql([true, 'Recent']);
  });

  itWithRepeat('after it has chosen a candidate', async () => {
    const { field } = await setUpClient(createShouter());
    await type('a');
    await hold('2');
    expect(field.value).to.equal('A!');
  });

  itWithRepeat("after it has sent a cell's edit", async () => {
    const { root, cell } = await render('<ns-action-cell id="cell" action="go" editable>');
    let count = 0;
    addResponder(root, { go: () => count++ });
    await until(() => cell.isEnabled);
    await click(cell);
    await hold('Enter');
    expect(count).to.equal(1);
  });

  itWithRepeat('but a shortcut that opens nothing repeats', async () => {
    const { root, field } = await render(BAR);
    let count = 0;
    addResponder(root, { save: () => count++ });
    field.focus();
    await hold(`${Mod}+s`);
    expect(count).to.equal(5);
  });
});

describe('what comes to be under the pointer', () => {
  it('is not chosen by a click until the pointer has moved', async () => {
    const { root, menu } = await render('<ns-menu id="menu"></ns-menu>');
    const wide = 'W'.repeat(200);
    const style = `ns-menu { max-width: ${innerWidth - 200}px }`;
    root.append(Object.assign(document.createElement('style'), { textContent: style }));
    menu.items = [{ label: 'First' }, { label: wide, items: named(wide, wide) }];
    const chosen = chosenIn(root);
    menu.popUp({ x: 0, y: 100 });
    const point = { x: 300, y: pointAt(menu.itemAtIndex(1)).y + 6 };
    await moveTo(point);
    await until(() => menu.attachedMenu);
    await mouseDown();
    await mouseUp();
    expect(chosen).to.eql([]);
    await click({ ...point, x: point.x + 20 });
    expect(chosen).to.eql([wide]);
  });
});

for (const [how, hide] of [
  ['its own style', (element) => (element.style.display = 'none')],
  ['a style sheet', (element) => (element.className = 'gone')],
]) {
  describe(`what ${how} hides`, () => {
    const STYLE = '<style>.gone { display: none }</style>';

    it('is skipped by arrows, typing, its shortcut and the search', async () => {
      const { root, field, create, save, search } = await render(
        `${STYLE}${BAR}<ns-menu-search id="search">`,
      );
      const chosen = chosenIn(root);
      addResponder(root, { save() {} });
      [create, save].forEach(hide);
      field.focus();
      await press(`${Mod}+s`, 'F10', 'ArrowDown');
      expect(focusedLabel()).to.equal('Recent');
      await press('n', 'ArrowDown');
      expect(focusedLabel()).to.equal('Print');
      await press('Escape', 'Escape');
      search.show();
      expect(rowsOf(search)).to.include('Print').and.not.include('New').and.not.include('Save');
      expect(chosen).to.eql([]);
    });

    it('is skipped in a bar and a segmented control', async () => {
      const { file, edit, field, a, b } = await render(
        `${STYLE}${BAR}<ns-segmented-control value="A"><ns-segment id="a">A</ns-segment><ns-segment id="b">B</ns-segment></ns-segmented-control>`,
      );
      [file, a].forEach(hide);
      field.focus();
      await press('Shift+Tab');
      expect(focused() === edit).to.be.true;
      field.focus();
      await press('Tab');
      expect(focused() === b).to.be.true;
    });
  });
}

describe('inside a link', () => {
  it('choosing an item, a segment or a cell does not follow it', async () => {
    const { root, button, item, segment, cell } = await render(`
      <a href="#followed">
        <button id="button">Go</button>
        <ns-menu for="button" trigger="click"><ns-menu-item id="item">Run</ns-menu-item></ns-menu>
        <ns-segmented-control><ns-segment id="segment">A</ns-segment></ns-segmented-control>
        <ns-action-cell id="cell" action="run">Run</ns-action-cell>
      </a>`);
    const chosen = chosenIn(root);
    afterTest(addResponder(document, { run: () => chosen.push('cell') }));
    await choose(button, item, segment, cell);
    await moveTo(button);
    await mouseDown();
    await moveTo(item);
    await mouseUp();
    expect(location.hash).to.equal('');
    expect([chosen.slice(0, 3), segment.selected]).to.eql([['Run', 'cell', 'Run'], true]);
  });
});

describe('a composition', () => {
  it('replaces the selection of a full email field', async () => {
    const { field } = await setUpClient(
      createShouter(),
      '<input id="field" type="email" maxlength="4" value="full">',
    );
    await press(`${Mod}+a`);
    await type('ab');
    await press('Enter');
    expect(field.value).to.equal('AB');
  });

  it('asks again for candidates that could not be had', async () => {
    let isDown = true;
    const errors = [];
    const { reportError } = window;
    window.reportError = (error) => errors.push(error);
    afterTest(() => (window.reportError = reportError));
    const { field, client } = await setUpClient(
      createShouter({
        candidates: async () => (isDown ? Promise.reject(new Error('503')) : ['你好']),
      }),
    );
    await type('nihao');
    await until(() => errors.length === 5);
    isDown = false;
    await press('Space');
    await until(() => !client.composedString);
    expect([field.value, partOf(client, 'candidates').checkVisibility()]).to.eql(['你好', false]);
  });
});
