import { expect, nextFrame, oneEvent } from '@open-wc/testing';
import { addResponder, ModifierMask, NSMenu, NSMenuItem } from '../../src/index.js';
import { click, keyDown, keyUp, Mod, press, itWithRightClick } from '../support/input.js';
import { afterTest, record } from '../support/observe.js';
import {
  BAR,
  focusedLabel,
  isOnScreen,
  labels,
  partOf,
  render,
  shownLabels,
  until,
} from '../support/page.js';

const FORMS = {
  markup: async () =>
    (
      await render(`<ns-menu id="menu"><ns-menu-item label="A" tag="1" action="a"></ns-menu-item>
      <ns-menu-item separator></ns-menu-item>
      <ns-menu-item label="B" tag="2"><ns-menu><ns-menu-item label="C" shortcut="Mod+K"></ns-menu-item></ns-menu></ns-menu-item></ns-menu>`)
    ).menu,
  items: async () =>
    Object.assign((await render('<ns-menu id="menu"></ns-menu>')).menu, { items: DATA }),
};
const DATA = [
  { label: 'A', action: 'a', tag: 1 },
  { separator: true },
  { label: 'B', tag: 2, items: [{ label: 'C', shortcut: 'Mod+K' }] },
];
const recordChanges = (target) =>
  record(
    target,
    ['add', 'remove', 'change'].map((name) => `ns-menu-did-${name}-item`),
    ({ type, detail }) => `${type.split('-')[3]} ${detail.index}`,
  );

for (const [form, create] of Object.entries(FORMS)) {
  describe(`NSMenu’s methods, for ${form}`, () => {
    it('look items up', async () => {
      const menu = await create();
      expect([
        menu.indexOfItemWithTitle('B'),
        menu.indexOfItemWithTag(2),
        menu.indexOfItemWithTarget(null, 'a:'),
      ]).to.eql([2, 2, 0]);
      const [a, line, b] = menu.itemArray;
      const target = {};
      Object.assign(b, { representedObject: window, target });
      expect([
        menu.numberOfItems,
        menu.itemAtIndex(1),
        menu.itemWithTag(1),
        menu.itemWithTitle('B'),
      ]).to.eql([3, line, a, b]);
      expect([
        menu.indexOfItem(b),
        menu.indexOfItemWithSubmenu(b.submenu),
        menu.indexOfItemWithRepresentedObject(window),
        menu.indexOfItemWithTarget(target),
      ]).to.eql([2, 2, 2, 2]);
      expect([
        menu.itemWithTag(9),
        menu.itemWithTitle('C'),
        menu.indexOfItem(new NSMenuItem()),
      ]).to.eql([null, null, -1]);
      expect([b.submenu.supermenu, b.menu, line.isSeparatorItem, line.isEnabled]).to.eql([
        menu,
        menu,
        true,
        false,
      ]);
    });

    it('add, insert and remove, posting each change', async () => {
      const log = recordChanges(document);
      const menu = await create();
      const last = menu.addItemWithTitle('Z', 'z:', 'Z');
      menu.insertItem(NSMenuItem.separatorItem(), 0);
      menu.insertItemWithTitle('Y', null, '', 2);
      menu.removeItemAtIndex(1);
      menu.removeItem(last);
      expect(labels(menu)).to.eql(['', 'Y', '', 'B']);
      expect(log).to.eql(['add 3', 'add 0', 'add 2', 'remove 1', 'remove 4']);
      expect([last.menu, last.action, last.shortcut]).to.eql([null, 'z', 'Mod+Shift+Z']);
    });

    it('post changes made through the DOM', async () => {
      const menu = await create();
      const a = menu.itemAtIndex(0);
      const log = recordChanges(menu);
      a.remove();
      menu.append(new NSMenuItem('Z'));
      await oneEvent(menu, 'ns-menu-did-add-item');
      expect([log, labels(menu)]).to.eql([
        ['remove 0', 'add 2'],
        ['', 'B', 'Z'],
      ]);
    });

    it('post a change of appearance, and none of action, target, tag or object', async () => {
      const menu = await create();
      const item = menu.itemAtIndex(0);
      const log = recordChanges(menu);
      Object.assign(item, { action: 'b', target: 'x', tag: 5, representedObject: 1, label: 'A' });
      expect(log).to.be.empty;
      Object.assign(item, { label: 'A2', state: 'on' });
      menu.validateItems();
      menu.itemChanged(item);
      expect(log).to.eql(Array(4).fill('change 0'));
    });

    it('batch changes while messages are off', async () => {
      const menu = await create();
      menu.popUp({ x: 0, y: 0 });
      const log = recordChanges(menu);
      menu.menuChangedMessagesEnabled = false;
      const item = Object.assign(menu.addItemWithTitle('Z'), { state: 'on', label: 'Z2' });
      await nextFrame();
      expect([log, isOnScreen(item)]).to.eql([[], false]);
      menu.menuChangedMessagesEnabled = true;
      await menu.updateComplete;
      expect([log, isOnScreen(item)]).to.eql([['add 3', 'change 3'], true]);
    });

    it('refuse another menu’s item, a taken submenu, a cycle and a bad index', async () => {
      const menu = await create();
      const [a, , b] = menu.itemArray;
      expect(() => new NSMenu().addItem(a)).to.throw(DOMException, '"A" is in a menu already');
      expect(() => menu.setSubmenu(b.submenu, a)).to.throw(DOMException, 'supermenu');
      expect(() => (b.submenu.itemAtIndex(0).submenu = menu)).to.throw(DOMException, 'cycle');
      expect(() => menu.removeItem(new NSMenuItem('Q'))).to.throw(DOMException, '"Q"');
      expect(() => menu.insertItem(new NSMenuItem(), 4)).to.throw(RangeError, /4.*0 to 3/);
      expect(() => menu.itemAtIndex(-1)).to.throw(RangeError, /-1.*0 to 2/);
      expect(menu.items).to.eql(DATA);
      menu.removeItem(b);
      expect(() => b.submenu.addItem(b)).to.throw(DOMException, 'cycle');
    });

    it('perform an item by index and by key', async () => {
      const menu = await create();
      const sent = record(menu, 'ns-menu-did-send-action', ({ detail }) => detail.item.label);
      menu.performActionForItemAtIndex(0);
      afterTest(addResponder(document, { a() {} }));
      menu.performActionForItemAtIndex(0);
      const answers = record(document, 'keydown', (event) => menu.performKeyEquivalent(event));
      await press(`${Mod}+k`);
      expect([sent, answers]).to.eql([
        ['A', 'C'],
        [false, true],
      ]);
    });

    it('report what is attached and highlighted, and where a submenu opens', async () => {
      const menu = await create();
      const b = menu.itemAtIndex(2);
      menu.popUp({ x: 20, y: 20 });
      const location = menu.locationForSubmenu(b.submenu);
      expect([b.submenu.isOpen, menu.locationForSubmenu(new NSMenu())]).to.eql([
        false,
        { x: 0, y: 0 },
      ]);
      await press('End', 'ArrowRight');
      expect([
        menu.attachedMenu,
        menu.highlightedItem,
        menu.isAttached,
        b.submenu.isAttached,
      ]).to.eql([b.submenu, b, false, true]);
      expect(b.submenu.getBoundingClientRect()).to.include(location);
      b.submenu.cancelTracking();
      expect([menu.isOpen, menu.attachedMenu, menu.highlightedItem]).to.eql([false, null, null]);
    });
  });
}

describe('the rest of NSMenu and NSMenuItem', () => {
  it('maps key equivalents both ways', () => {
    const { command, option, shift } = ModifierMask;
    const item = new NSMenuItem();
    Object.assign(item, { keyEquivalentModifierMask: command | option, keyEquivalent: 'S' });
    expect([item.shortcut, item.keyEquivalent]).to.eql(['Mod+Alt+Shift+S', 'S']);
    item.keyEquivalent = 's';
    expect(item.shortcut).to.equal('Mod+Alt+S');
    item.shortcut = 'Shift+F2';
    expect([item.keyEquivalent, item.keyEquivalentModifierMask]).to.eql(['F2', shift]);
    item.keyEquivalent = '';
    expect(item.shortcut).to.equal('');
  });

  it('reads a mnemonic from a title', () => {
    const item = new NSMenuItem();
    item.setTitleWithMnemonic('Send && Re&ceive');
    expect([item.label, item.mnemonic, item.mnemonicLocation]).to.eql(['Send & Receive', 'c', 9]);
  });

  it('clones with its properties', () => {
    const item = Object.assign(new NSMenuItem('A', 'a', 'k'), { state: 'on', tag: 3 });
    expect(item.cloneNode()).to.include({
      label: 'A',
      action: 'a',
      shortcut: 'Mod+K',
      state: 'on',
      tag: 3,
    });
  });

  it('hides the main menu and keeps its shortcuts', async () => {
    const { root, bar, fileMenu } = await render(BAR);
    let count = 0;
    addResponder(root, { save: () => count++ });
    expect([NSMenu.mainMenu, bar.menuBarHeight, fileMenu.menuBarHeight]).to.eql([bar, 30, 0]);
    NSMenu.menuBarVisible = false;
    afterTest(() => (NSMenu.menuBarVisible = true));
    await press(`${Mod}+s`);
    expect([isOnScreen(bar), count]).to.eql([false, 1]);
  });

  it('leaves items alone without automatic enabling', async () => {
    const { file, fileMenu, print } = await render(BAR);
    fileMenu.autoenablesItems = false;
    await click(file);
    expect([fileMenu.hasAttribute('no-autoenable'), print.isEnabled]).to.eql([true, true]);
  });

  it('drops the state column, indents, and fits its items', async () => {
    const { menu } = await render('<ns-menu id="menu"></ns-menu>');
    menu.items = [{ label: 'A' }, { label: 'B', indentationLevel: 2 }];
    menu.popUp({ x: 0, y: 0 });
    const [a, b] = menu.itemArray;
    const left = (item) => partOf(item, 'label').getBoundingClientRect().x;
    const [before, width] = [left(a), menu.offsetWidth];
    menu.showsStateColumn = false;
    a.label = 'A label that is much longer than the menu was';
    menu.sizeToFit();
    expect([left(b) - left(a), left(a) < before, menu.offsetWidth > width]).to.eql([
      24,
      true,
      true,
    ]);
  });

  itWithRightClick('pops up a loose context menu in a font, and takes it away again', async () => {
    const { view } = await render('<p id="view">View</p>');
    const menu = new NSMenu('Loose');
    const item = menu.addItemWithTitle('Look', 'look');
    let count = 0;
    addResponder(view, { look: () => count++ });
    view.oncontextmenu = (event) => NSMenu.popUpContextMenu(menu, event, view, '20px serif');
    await click(view, 'right');
    expect(getComputedStyle(item).fontSize).to.equal('20px');
    await click(item);
    await until(() => !menu.isConnected);
    expect([count, menu.style.font]).to.eql([1, '']);
  });

  it('asks for help on F1, and lets submenuAction be overridden', async () => {
    const { bar, recent, recentMenu } = await render(BAR);
    const log = record(bar, 'ns-menu-help-requested', ({ detail }) => detail.item);
    recentMenu.submenuAction = (sender) => log.push(sender);
    await press('F10', 'ArrowDown', 'ArrowDown', 'F1', 'ArrowRight');
    expect([log, recentMenu.isOpen]).to.eql([[recent, recent], false]);
  });

  it('shows an alternate item while Alt is held', async () => {
    const { menu } = await render('<ns-menu id="menu"></ns-menu>');
    menu.items = [{ label: 'Close' }, { label: 'Close All', alternate: true }, { label: 'Quit' }];
    menu.popUp({ x: 0, y: 0, highlight: 'first' });
    await keyDown('Alt');
    const held = [shownLabels(menu), focusedLabel()];
    await keyUp('Alt');
    expect(held).to.eql([['Close All', 'Quit'], 'Close All']);
    expect([shownLabels(menu), focusedLabel()]).to.eql([['Close', 'Quit'], 'Close']);
  });
});
