import { expect } from '@open-wc/testing';
import '../../src/index.js';
import { click, drag, pointAt, press } from '../support/input.js';
import { focused } from '../support/observe.js';
import { partOf, render } from '../support/page.js';

const WINDOWS = `
  <ns-window id="a" label="A" movable style="width: 300px"><input id="a1" aria-label="1"><input id="a2" aria-label="2"></ns-window>
  <ns-window id="b" label="B"><input id="b1" aria-label="3"></ns-window>
  <ns-window id="panel" label="Inspector" panel><input id="p1" aria-label="4"></ns-window>`;

describe('<ns-window>', () => {
  it('is key with focus, and stays main while a panel is key', async () => {
    const { root, a, a1, b, b1, panel, p1 } = await render(WINDOWS);
    const states = () =>
      [a, b, panel].map((each) =>
        ['key', 'main'].filter((state) => each.matches(`:state(${state})`)).join(),
      );
    await click(a1);
    expect(states()).to.eql(['key,main', '', '']);
    await click(b1);
    await click(p1);
    expect(states()).to.eql(['', 'main', 'key']);
    await expect(root).to.be.accessible();
    b.remove();
    expect([a.isMainWindow, panel.isKeyWindow]).to.eql([true, true]);
  });

  it('gives focus back to its first responder when its title is clicked', async () => {
    const { a, a2, b, b1 } = await render(WINDOWS);
    await click(a2);
    await click(partOf(b, 'title-bar'));
    expect(focused()).to.equal(b1);
    await click(partOf(a, 'title-bar'));
    expect([focused(), a.firstResponder]).to.eql([a2, a2]);
  });

  it('moves by its title bar and by the arrow keys, if it is movable', async () => {
    const { a, b } = await render(WINDOWS);
    const from = pointAt(partOf(a, 'title-bar'));
    const before = a.getBoundingClientRect();
    await drag(from, { x: from.x + 50, y: from.y + 200 });
    a.shadowRoot.querySelector('button').focus();
    await press('ArrowRight');
    const after = a.getBoundingClientRect();
    expect([after.x - before.x, after.y - before.y]).to.eql([60, 200]);
    await drag(partOf(b, 'title-bar'), { x: 20, y: 400 });
    expect(b.style.translate).to.equal('');
  });
});
