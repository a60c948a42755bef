import { expect } from '@open-wc/testing';
import { NSMenu, setStrings } from '../../src/index.js';
import { click, devtools, itInChromium, moveTo, pointAt, press } from '../support/input.js';
import { afterTest, focused, record, recordWarnings } from '../support/observe.js';
import {
  BAR,
  choose,
  focusedLabel,
  isInViewport,
  isOnScreen,
  numbered,
  partOf,
  render,
  until,
} from '../support/page.js';

const isOnTop = (element) =>
  element.contains(document.elementFromPoint(...Object.values(pointAt(element))));

describe('a menu’s place', () => {
  it('is whole and beside its anchor, from a clipped and transformed row', async () => {
    const { list, button, menu } =
      await render(`<div id="list" style="height: 100px; overflow: auto">
      <div style="margin: 200px 0; height: 30px; overflow: hidden; transform: translateX(40px)">
        <button id="button">Row</button><ns-menu id="menu" for="button" trigger="click"></ns-menu></div></div>`);
    menu.items = numbered(8);
    list.scrollTop = 180;
    await click(button);
    const gap = () => menu.getBoundingClientRect().top - button.getBoundingClientRect().bottom;
    expect(gap()).to.be.within(0, 6);
    expect(menu.getBoundingClientRect().x).to.be.closeTo(button.getBoundingClientRect().x, 1);
    expect(isOnTop(menu.itemAtIndex(7))).to.be.true;
    list.scrollTop = 150;
    await until(() => gap() >= 0);
  });

  it('flips and shifts at the viewport’s edges', async () => {
    const { menu } = await render('<ns-menu id="menu"></ns-menu>');
    menu.items = [{ label: 'More', items: numbered(5) }];
    menu.popUp({ x: innerWidth - 5, y: innerHeight - 5 });
    await press('ArrowDown', 'ArrowRight');
    expect([menu, menu.attachedMenu].every(isInViewport)).to.be.true;
    expect(pointAt(menu.attachedMenu).x).to.be.below(pointAt(menu).x);
  });

  for (const count of [50, 100]) {
    it(`fits a ${count}-item submenu in the window, with its last item in reach`, async () => {
      const { menu } = await render('<ns-menu id="menu"></ns-menu>');
      menu.items = [{ label: 'Long', items: numbered(count) }];
      menu.popUp({ x: 10, y: 200 });
      await press('ArrowDown', 'ArrowRight', 'End');
      expect(focusedLabel()).to.equal(`Item ${count - 1}`);
      expect([isInViewport(menu.attachedMenu), isOnTop(focused())]).to.eql([true, true]);
    });
  }

  it('is on top in a modal dialog, where Escape closes only the menu', async () => {
    const { dialog, button, item } =
      await render(`<dialog id="dialog"><button id="button">Sort</button>
      <ns-menu for="button" trigger="click"><ns-menu-item id="item" label="Name"></ns-menu-item></ns-menu></dialog>`);
    const chosen = record(item, 'ns-select');
    dialog.showModal();
    await choose(button, item, button);
    await press('Escape');
    expect([chosen.length, dialog.open]).to.eql([1, true]);
  });

  it('names what is wrong with a call to popUp', async () => {
    const { recentMenu } = await render(BAR);
    expect(() => recentMenu.popUp({ x: 'a' })).to.throw(TypeError, '{ x, y }');
    expect(() => recentMenu.popUp({ x: 0, y: 0 })).to.throw('is a submenu');
    expect(() => new NSMenu().popUp({ x: 0, y: 0 })).to.throw('not in the document');
  });
});

describe('a narrow bar', () => {
  it('folds its last titles into an overflow menu, and unfolds them', async () => {
    const { root, bar, file, edit, view, ruler } = await render(BAR);
    root.style.cssText = 'display: flex; width: 100px; flex-wrap: wrap';
    await until(() => !isOnScreen(edit));
    expect(isOnScreen(file)).to.be.true;
    await press('F10', 'End', 'ArrowDown');
    expect(focused()).to.equal(edit);
    await expect(bar).to.be.accessible();
    await choose(view, ruler);
    expect(ruler.state).to.equal('on');
    root.style.width = '600px';
    await until(() => isOnScreen(view) && pointAt(view).y === pointAt(file).y);
  });
});

describe('a menu’s look', () => {
  it('shows icons and state images by URL and by slot, and text as text', async () => {
    const { menu, a, b, icon } = await render(`<ns-menu id="menu">
      <ns-menu-item id="a" label="<img src=x onerror=alert(1)>" state="MIXED " mixed-state-image="/demo/icon.svg?m" image="/demo/icon.svg"></ns-menu-item>
      <ns-menu-item id="b"><b id="icon" slot="image">★</b> Star </ns-menu-item></ns-menu>`);
    menu.popUp({ x: 0, y: 0 });
    expect(['state', 'image'].map((name) => partOf(a, name).getAttribute('src'))).to.eql([
      '/demo/icon.svg?m',
      '/demo/icon.svg',
    ]);
    expect([partOf(a, 'label').textContent, b.label, isOnScreen(icon)]).to.eql([
      a.label,
      'Star',
      true,
    ]);
  });

  it('follows color-scheme and tokens', async () => {
    const { root, file, fileMenu, create } = await render(BAR);
    await click(file);
    await moveTo(create);
    const light = getComputedStyle(fileMenu).backgroundColor;
    root.style.cssText = 'color-scheme: dark; background: #111; --ns-accent-color: rgb(120, 0, 0)';
    expect(getComputedStyle(fileMenu).backgroundColor).not.to.equal(light);
    expect(getComputedStyle(partOf(create, 'highlighted')).backgroundColor).to.equal(
      'rgb(120, 0, 0)',
    );
    await expect(root).to.be.accessible();
  });

  itInChromium(
    'media emulation',
    'keeps its highlight in forced colours, and does not blink with reduced motion',
    async () => {
      const features = [
        { name: 'forced-colors', value: 'active' },
        { name: 'prefers-reduced-motion', value: 'reduce' },
      ];
      await devtools('Emulation.setEmulatedMedia', { features });
      try {
        const { fileMenu, create } = await render(BAR);
        await press('F10', 'ArrowDown');
        const colorOf = (element) =>
          getComputedStyle(element).backgroundColor.match(/\d+/g).slice(0, 3);
        expect(colorOf(partOf(create, 'row'))).not.to.eql(colorOf(fileMenu));
        const shown = record(create, 'ns-select', () => isOnScreen(fileMenu));
        await press('Enter');
        expect(shown).to.eql([false]);
      } finally {
        await devtools('Emulation.setEmulatedMedia', { features: [] });
      }
    },
  );

  it('takes translations of its strings', async () => {
    const { menu } = await render('<ns-menu id="menu"></ns-menu>');
    menu.popUp({ x: 0, y: 0 });
    setStrings({ Empty: 'Leer' });
    afterTest(() => setStrings({}));
    await menu.updateComplete;
    expect(partOf(menu, 'status').textContent).to.equal('Leer');
  });

  it('falls back from a bad attribute with one warning', async () => {
    const warnings = recordWarnings();
    const { item } = await render('<ns-menu-item id="item" state="maybe"></ns-menu-item>');
    expect([item.state, item.state, warnings.length]).to.eql(['off', 'off', 1]);
    expect(warnings[0]).to.contain('state="maybe"');
  });
});
