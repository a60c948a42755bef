import { expect } from '@open-wc/testing';
import { addResponder, firstResponder } from '../../src/index.js';
import {
  click,
  drag,
  itInChromium,
  moveTo,
  pointAt,
  touch,
  itWithRightClick,
} from '../support/input.js';
import { focused, record, recordErrors } from '../support/observe.js';
import { BAR, choose, isOnScreen, partOf, render, until } from '../support/page.js';

const CONTEXT = `<div id="box" tabindex="0" style="height: 300px"><p id="row">Row</p></div>
  <ns-menu id="menu" for="box"><ns-menu-item id="item" label="Rename" action="rename"></ns-menu-item></ns-menu>`;
const PULL_DOWN = `<input id="field" aria-label="Text"><button id="button">Sort</button>
  <ns-menu id="menu" for="button" trigger="click"><ns-menu-item id="item" label="Name"></ns-menu-item></ns-menu>`;
const onTouch = (title, test) => itInChromium('touch', title, test);

describe('menus by pointer', () => {
  it('open on a click, run the chosen item and post their events in order', async () => {
    const { bar, file, save, field } = await render(BAR);
    const types =
      'did-begin-tracking needs-update will-open did-close did-end-tracking will-send-action did-send-action';
    const log = record(
      bar,
      types.split(' ').map((name) => `ns-menu-${name}`),
      (event) => event.type.slice(8),
    );
    save.addEventListener('ns-select', () => log.push('select'));
    addResponder(field, { save: (sender) => log.push(`${sender.label} in ${focused().id}`) });
    await choose(field, file, save);
    expect(log).to.eql([
      ...types.split(' ').slice(0, -1),
      'select',
      'Save in field',
      'did-send-action',
    ]);
  });

  it('run an item by press, drag and release, and close on a release outside', async () => {
    const { bar, file, create } = await render(BAR);
    const chosen = record(create, 'ns-select');
    await drag(file, create);
    await drag(file, { x: 600, y: 400 });
    expect([chosen.length, bar.isOpen]).to.eql([1, false]);
  });

  it('slide along the bar, and close on a second click or one outside', async () => {
    const { bar, file, edit, editMenu } = await render(BAR);
    await click(file);
    await moveTo(edit);
    expect(bar.attachedMenu).to.equal(editMenu);
    await click(edit);
    expect(bar.isOpen).to.be.false;
    await choose(file, { x: 600, y: 400 });
    expect(bar.isOpen).to.be.false;
  });

  it('keep a submenu open for a pointer that is heading for it', async () => {
    const { file, recent, recentMenu, save, fileMenu } = await render(BAR);
    await click(file);
    const { x, y } = pointAt(recent);
    await moveTo({ x: x - 40, y });
    await until(() => recentMenu.isOpen);
    const highlights = record(document, 'pointermove', () => fileMenu.highlightedItem);
    await moveTo({ x: x + 40, y: pointAt(save).y });
    expect(highlights).to.eql([recent]);
    await until(() => !recentMenu.isOpen, 'a pointer that stalls gives the submenu up');
  });

  it('disable items that nothing answers, and ignore clicks on them', async () => {
    const { bar, file, save, print, create, field } = await render(BAR);
    addResponder(field, {
      save() {},
      validateMenuItem(item) {
        item.label = 'Save “Notes”';
      },
    });
    await choose(field, file, print);
    expect([create, save, print].map((item) => item.isEnabled)).to.eql([true, true, false]);
    expect([bar.isOpen, print.ariaDisabled, partOf(save, 'label').textContent]).to.eql([
      true,
      'true',
      'Save “Notes”',
    ]);
  });

  it('validate again just before sending', async () => {
    const { file, save, field } = await render(BAR);
    let [isAllowed, count] = [true, 0];
    addResponder(field, { save: () => count++, validateMenuItem: () => isAllowed });
    await choose(field, file);
    isAllowed = false;
    await click(save);
    expect(count).to.equal(0);
  });

  it('close and carry on when a responder throws', async () => {
    const { bar, file, save, print, field } = await render(BAR);
    const errors = recordErrors();
    let count = 0;
    addResponder(field, {
      save() {
        throw new Error('Disk full');
      },
      print: () => count++,
    });
    await choose(field, file, save);
    expect([bar.isOpen, errors[0].message]).to.eql([false, 'Disk full']);
    await choose(file, print);
    expect(count).to.equal(1);
  });

  it('blink the chosen item after the action has run', async () => {
    const { file, fileMenu, create } = await render(BAR);
    const seen = record(create, 'ns-select', () => [
      fileMenu.isOpen,
      partOf(create, 'row').getAnimations().length,
    ]);
    await choose(file, create);
    expect(seen).to.eql([[false, 1]]);
    await until(() => !isOnScreen(fileMenu));
  });

  it('flip checkboxes and keep one radio item of a group on', async () => {
    const { view, ruler, icons, list, light } = await render(BAR);
    await choose(view, ruler, view, list, view);
    expect([ruler, icons, list, light].map((item) => `${item.role} ${item.ariaChecked}`)).to.eql([
      'menuitemcheckbox true',
      'menuitemradio false',
      'menuitemradio true',
      'menuitemradio true',
    ]);
  });

  itWithRightClick('start a context menu’s chain at the clicked element', async () => {
    const { row, item, menu } = await render(CONTEXT);
    let count = 0;
    addResponder(row, { rename: () => count++ });
    await click(row, 'right');
    expect(menu.isOpen).to.be.true;
    await click(item);
    expect(count).to.equal(1);
  });

  it('stay open when they appear under the pointer and it lifts without moving', async () => {
    const { box, item, menu } = await render(CONTEXT);
    item.action = '';
    const chosen = record(item, 'ns-select');
    box.addEventListener('pointerdown', ({ x, y }) => menu.popUp({ x: x - 30, y: y - 15 }));
    await click(box);
    expect([menu.isOpen, chosen]).to.eql([true, []]);
  });

  it('pull down from a button that never becomes first responder', async () => {
    const { field, button, menu, item } = await render(PULL_DOWN);
    await choose(field, button);
    expect([button.ariaHasPopup, button.ariaExpanded, menu.ariaLabel]).to.eql([
      'menu',
      'true',
      'Sort',
    ]);
    expect(firstResponder()).to.equal(field);
    await click(button);
    expect([menu.isOpen, button.ariaExpanded]).to.eql([false, 'false']);
    await choose(button, item);
    expect(focused()).to.equal(field);
  });

  it('answer a click from assistive technology', async () => {
    const { file, create } = await render(BAR);
    const chosen = record(create, 'ns-select');
    file.click();
    create.click();
    expect(chosen).to.have.length(1);
  });

  onTouch('open once on a long press, where lifting chooses nothing', async () => {
    const { box, menu, item } = await render(CONTEXT);
    item.action = '';
    // As on iOS, no contextmenu event arrives.
    box.addEventListener('contextmenu', (event) => {
      event.stopPropagation();
      event.preventDefault();
    });
    const log = record(menu, ['ns-menu-will-open', 'ns-menu-did-send-action']);
    await touch('Start', box);
    await until(() => menu.isOpen);
    await touch('End');
    expect([menu.isOpen, log]).to.eql([true, ['ns-menu-will-open']]);
    await touch('Start', item);
    await touch('End');
    await until(() => log.length === 2);
  });

  onTouch('open on a tap of a trigger, and not on a scroll that starts there', async () => {
    const { list, button, menu } =
      await render(`<div id="list" style="height: 300px; overflow: auto">
      <div style="padding: 200px 0 900px">${PULL_DOWN}</div></div>`);
    const opened = record(menu, 'ns-menu-will-open');
    await touch('Start', button);
    await touch('End');
    await until(() => menu.isOpen);
    menu.cancelTracking();
    const { x, y } = pointAt(button);
    await touch('Start', { x, y });
    for (const step of [30, 60, 90]) await touch('Move', { x, y: y - step });
    await touch('End');
    await until(() => list.scrollTop > 0);
    expect(opened).to.have.length(1);
  });
});
