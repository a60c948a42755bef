import { expect } from '@open-wc/testing';
import '../../src/index.js';
import { boxOf, click, pointAt, press } from '../support/input.js';
import { record } from '../support/observe.js';
import { focusedLabel, partOf, render } from '../support/page.js';

async function setUp() {
  const page = await render(`
    <style>ns-menu { min-width: ${innerWidth - 100}px }</style>
    <ns-menu id="menu" label="File">
      <ns-menu-item shortcut="F2" id="first">New</ns-menu-item>
      <ns-menu-item id="recent" label="Recent"><ns-menu id="submenu"><ns-menu-item id="one">One</ns-menu-item></ns-menu></ns-menu-item>
    </ns-menu>`);
  page.menu.popUp({ x: 50, y: 50 });
  return page;
}

describe('a submenu with room on neither side', () => {
  it('replaces its parent, under a row that leads back', async () => {
    const { root, menu, recent, submenu, one } = await setUp();
    const chosen = record(one, 'ns-select');
    await click(recent);
    const [parent, own] = [menu, submenu].map(boxOf);
    expect([own.x, own.y, getComputedStyle(menu).opacity]).to.eql([parent.x, parent.y, '0']);
    expect(partOf(submenu, 'back').ariaLabel).to.equal('Back to File');
    await expect(root).to.be.accessible();
    await click(partOf(submenu, 'back'));
    expect([submenu.isOpen, getComputedStyle(menu).opacity]).to.eql([false, '1']);
    await press('ArrowRight');
    expect(focusedLabel()).to.equal('One');
    await press('ArrowLeft', 'Enter', 'Enter');
    expect([chosen.length, menu.isOpen]).to.eql([1, false]);
  });

  it('stays through a double click that it is too short to be under', async () => {
    const { menu, recent, submenu } = await setUp();
    for (const label of 'abc') menu.insertItemWithTitle(label, null, '', 0);
    await menu.updateComplete;
    const point = pointAt(recent);
    await click(point);
    await click(point);
    expect(submenu.isOpen).to.be.true;
  });
});
