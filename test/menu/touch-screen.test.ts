// A file of its own, since a page that has seen a keyboard does not forget it.
import { expect } from '@open-wc/testing';
import '../../src/index.js';
import { devtools, itInChromium, press } from '../support/input.js';
import { partOf, render } from '../support/page.js';

describe('a menu on a touch screen', () => {
  itInChromium('a touch screen', 'leaves shortcuts out until a keyboard is used', async () => {
    await devtools('Emulation.setTouchEmulationEnabled', { enabled: true });
    const { menu, item } = await render(
      '<ns-menu id="menu"><ns-menu-item id="item" shortcut="F2">New</ns-menu-item></ns-menu>',
    );
    menu.popUp({ x: 0, y: 0 });
    const before = partOf(item, 'shortcut');
    await press('ArrowDown');
    const after = partOf(item, 'shortcut')?.textContent;
    await devtools('Emulation.setTouchEmulationEnabled', { enabled: false });
    expect([before?.textContent, after]).to.eql([undefined, 'F2']);
  });
});
