import { expect } from '@open-wc/testing';
import { NSMenu } from '../../src/index.js';
import { press } from '../support/input.js';
import { afterTest, focused, recordWarnings } from '../support/observe.js';
import {
  BAR,
  focusedLabel,
  isInViewport,
  labels,
  numbered,
  render,
  shownLabels,
  until,
} from '../support/page.js';

async function openLong(items) {
  const { menu } = await render('<ns-menu id="menu" label="Long"></ns-menu>');
  menu.items = items;
  menu.popUp({ x: 10, y: 10 });
  return menu;
}

describe('a windowed menu', () => {
  it('keeps Home, End, the Page keys, typeahead, its width and true positions, at 100,000 items', async () => {
    const items = numbered(100_000, (index) => (index % 10 === 5 ? { separator: true } : {}));
    items[70_001].label = 'Zebra crossing, the widest label of them all by far';
    const menu = await openLong(items);
    const width = menu.offsetWidth;
    const where = async (key) => {
      await press(key);
      expect([isInViewport(focused()), menu.offsetWidth]).to.eql([true, width]);
      return `${focused().ariaPosInSet}/${focused().ariaSetSize}`;
    };
    expect(await where('End')).to.equal('90000/90000');
    expect(await where('z')).to.equal('63002/90000');
    expect(await where('Home')).to.equal('1/90000');
    expect(parseInt(await where('PageDown'))).to.be.within(15, 40);
    expect(await where('PageUp')).to.equal('1/90000');
    expect(menu.childElementCount).to.be.below(250);
    await expect(menu).to.be.accessible();
  });

  it('keeps focus on each row as the arrows scroll it', async () => {
    await openLong(numbered(200));
    for (let index = 0; index < 45; index++) {
      await press('ArrowDown');
      expect([focusedLabel(), isInViewport(focused())]).to.eql([`Item ${index}`, true]);
    }
  });

  it('draws and validates the rows that scroll into view, at any row height', async () => {
    document.body.style.setProperty('--ns-row-height', '30px');
    afterTest(() => document.body.removeAttribute('style'));
    const menu = await openLong(numbered(1000, () => ({ action: 'nothing' })));
    await press('ArrowDown');
    menu.scrollTop = 15_000;
    await until(() => shownLabels(menu).includes('Item 510'));
    expect(document.elementFromPoint(40, 24)).to.include({ label: 'Item 500', isEnabled: false });
    await press('Escape');
    expect(menu.isOpen).to.be.false;
  });
});

describe('`items`', () => {
  const cycle = [];
  cycle.push({ items: cycle });
  const nested = (depth) => (depth ? [{ items: nested(depth - 1) }] : []);
  const malformed = [
    ['text', 'items must be an array'],
    [[{}, null], 'items[1] must be a plain object'],
    [[{ items: [{}, { label: 3 }] }], 'items[0].items[1].label must be a string, not 3'],
    [[{ state: 'yes' }], 'items[0].state must be one of off, on, mixed'],
    [[{ shortcut: 'Mod+Foo' }], /items\[0\].shortcut.*"Foo"/],
    [cycle, 'items[0].items is a cycle'],
    [nested(32), 'deeper than 32'],
    [Array(250_001).fill({}), 'the limit is 250000'],
  ];
  for (const [items, message] of malformed) {
    it(`throws “${message}” and leaves the menu as it was`, () => {
      const menu = Object.assign(new NSMenu(), { items: [{ label: 'Kept' }] });
      expect(() => (menu.items = items)).to.throw(message);
      expect(labels(menu)).to.eql(['Kept']);
    });
  }

  it('comes back from JSON whole, with the author’s own keys', () => {
    const stored = [
      { id: 'a', label: 'A', state: 'off', disabled: false, own: [1] },
      { label: 'B', tearOff: true, items: [{ label: '' }] },
    ];
    const menu = Object.assign(new NSMenu(), { items: JSON.parse(JSON.stringify(stored)) });
    expect(labels(menu)).to.eql(['A', 'B']);
    expect(JSON.parse(JSON.stringify(menu.items))).to.eql(stored);
  });

  it('leaves the author’s children in place, and goes back to them', async () => {
    const warnings = recordWarnings();
    const { recentMenu, one } = await render(BAR);
    recentMenu.items = [{ label: 'X' }];
    expect([labels(recentMenu), one.parentNode, warnings.length]).to.eql([['X'], recentMenu, 1]);
    recentMenu.items = null;
    expect(labels(recentMenu)).to.eql(['One', 'Two', 'Three']);
  });
});
