import { expect } from '@open-wc/testing';
import { ModifierMask, NSMenu, NSMenuItem } from '../../src/index.js';
import { setUp as setUpDrawer } from '../drawer/set-up.js';
import { click, press } from '../support/input.js';
import { BAR, partOf, render } from '../support/page.js';

describe("as in AppKit's reference", () => {
  it('Shift goes with the mask that brought it', () => {
    const item = new NSMenuItem('Copy', 'copy', 'c');
    item.keyEquivalentModifierMask = ModifierMask.command | ModifierMask.shift;
    expect(item.shortcut).to.equal('Mod+Shift+C');
    item.keyEquivalentModifierMask = ModifierMask.command;
    expect([item.shortcut, item.keyEquivalent]).to.eql(['Mod+C', 'c']);
  });

  it("a context menu's font makes room for itself, in the submenus too", async () => {
    const { root, menu } = await render('<ns-menu id="menu"></ns-menu>');
    menu.items = [{ label: 'Ag', items: [{ label: 'Ag' }] }];
    NSMenu.popUpContextMenu(menu, new MouseEvent('contextmenu'), root, '30px serif');
    await press('ArrowDown', 'ArrowRight');
    for (const item of [menu.itemAtIndex(0), menu.attachedMenu.itemAtIndex(0)]) {
      expect(getComputedStyle(item).fontSize).to.equal('30px');
      expect(item.offsetHeight).to.be.at.least(partOf(item, 'label').offsetHeight);
    }
  });

  it("a bar's own delegate is asked to update it", async () => {
    const { bar, file } = await render(BAR);
    const asked = [];
    bar.delegate = { menuNeedsUpdate: (menu) => asked.push(menu.id) };
    await click(file);
    expect(asked).to.eql(['bar']);
  });

  it('contentSize is the size in use', async () => {
    const { drawer } = await setUpDrawer('open min-content-size="150"');
    expect(drawer.contentSize.width).to.equal(150);
    drawer.contentSize = { width: 900, height: 900 };
    expect(drawer.contentSize.width).to.equal(300);
  });

  it('menus that are built from the inside out nest no deeper than 32', () => {
    let inner = new NSMenu();
    const wrap = () => {
      const outer = new NSMenu();
      outer.setSubmenu(inner, outer.addItemWithTitle('More'));
      inner = outer;
    };
    for (let depth = 1; depth < 32; depth++) wrap();
    expect(wrap).to.throw(RangeError, '32');
  });

  it('a format never cuts off digits before the decimal sign', async () => {
    const { cell } = await render('<ns-action-cell id="cell" lang="en" value="1234.57">');
    cell.setFloatingPointFormat(true, 1, 0);
    expect(cell.stringValue).to.equal('1235');
  });
});
