import { expect } from '@open-wc/testing';
import '../../src/index.js';
import { closed, opened, setUp as setUpDrawer } from '../drawer/set-up.js';
import { click, Mod, press } from '../support/input.js';
import { focused } from '../support/observe.js';
import { BAR, focusedLabel, partOf, render } from '../support/page.js';

const ITEMS = '<ns-menu-item>One</ns-menu-item><ns-menu-item>Two</ns-menu-item>';
const SEGMENT = `<ns-segmented-control aria-label="Tools"><ns-segment id="segment" aria-label="Sort">↕<ns-menu id="menu">${ITEMS}</ns-menu></ns-segment></ns-segmented-control>`;

describe('a menu', () => {
  it("has its opener's accessible name", async () => {
    const { segment, menu, button, pullDown } = await render(
      `${SEGMENT}<button id="button" aria-label="More">⋯</button><ns-menu id="pullDown" for="button" trigger="click">${ITEMS}</ns-menu>`,
    );
    await click(segment);
    await press('Escape');
    await click(button);
    expect([menu.ariaLabel, pullDown.ariaLabel]).to.eql(['Sort', 'More']);
  });

  it('has a group for each section, named by its header', async () => {
    const { root, view, ruler, icons } = await render(BAR);
    await click(view);
    const groups = [ruler, icons].map(({ assignedSlot }) => assignedSlot.closest('[role=group]'));
    expect(groups.map((group) => group?.ariaLabel)).to.eql(['Show', undefined]);
    await expect(root).to.be.accessible();
  });

  it('of a segment opens on Arrow Up, at its last item', async () => {
    const { segment } = await render(SEGMENT);
    segment.focus();
    await press('ArrowUp');
    expect(focusedLabel()).to.equal('Two');
  });

  it('spells a shortcut as the keys to press', async () => {
    const { file, create } = await render(BAR);
    create.shortcut = 'Mod+?';
    await click(file);
    expect(create.ariaKeyShortcuts.split('+')).to.have.members([Mod, 'Shift', '/']);
  });
});

describe("a drawer's handle", () => {
  for (const attributes of ['open', 'open modal']) {
    it(`says what it controls, and restores what it collapsed: ${attributes}`, async () => {
      const { drawer } = await setUpDrawer(attributes);
      const handle = partOf(drawer, 'handle');
      const controlled = drawer.shadowRoot.getElementById(handle.getAttribute('aria-controls'));
      expect(controlled === partOf(drawer, 'content')).to.be.true;
      handle.focus();
      await Promise.all([closed(drawer), press('Enter')]);
      await Promise.all([opened(drawer), press('Enter')]);
      expect([drawer.contentSize.width, focused() === handle]).to.eql([100, true]);
    });
  }
});
