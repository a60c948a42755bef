import { expect } from '@open-wc/testing';
import { addResponder } from '../../src/index.js';
import { click, drag, pointAt, press } from '../support/input.js';
import { focused, record } from '../support/observe.js';
import { BAR, choose, focusedLabel, isOnScreen, partOf, render } from '../support/page.js';

describe('a tear-off menu', () => {
  it('is dragged off into a palette that stays open and stays validated', async () => {
    const { bar, file, fileMenu, field, save } = await render(BAR);
    let count = 0;
    addResponder(field, { save: () => count++ });
    fileMenu.tearOff = true;
    await click(file);
    await drag(partOf(fileMenu, 'title-bar'), { x: 300, y: 100 }, { x: 400, y: 200 });
    expect([fileMenu.isTornOff, bar.isOpen, save.isEnabled]).to.eql([true, false, false]);
    expect(pointAt(fileMenu).x).to.be.closeTo(400, 2);
    await click(field);
    expect(save.isEnabled).to.be.true;
    await choose(save, save);
    expect([count, fileMenu.isOpen, focused()]).to.eql([2, true, field]);
    await expect(bar).to.be.accessible();
    await click(fileMenu.shadowRoot.querySelector('.close'));
    expect([fileMenu.isTornOff, isOnScreen(fileMenu)]).to.eql([false, false]);
  });

  it('is torn off by keyboard from within another menu, and outlives that menu', async () => {
    const { bar, fileMenu, recentMenu, two, field } = await render(BAR);
    const chosen = record(two, 'ns-select');
    recentMenu.tearOff = true;
    field.focus();
    await press('F10', 'ArrowDown', 'ArrowDown', 'ArrowRight', 'Shift+Enter');
    expect([isOnScreen(two), isOnScreen(fileMenu), bar.isOpen]).to.eql([true, false, false]);
    await press('ArrowDown', 'Enter');
    expect([chosen.length, focused()]).to.eql([1, field]);
    await press('F10', 'ArrowDown', 'ArrowDown', 'Enter');
    expect([focusedLabel(), bar.isOpen]).to.eql(['One', false]);
    await press('Escape');
    expect([recentMenu.isTornOff, focused()]).to.eql([false, field]);
  });
});
