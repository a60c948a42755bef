import { expect } from '@open-wc/testing';
import '../../src/index.js';
import { recordWarnings } from '../support/observe.js';
import { render } from '../support/page.js';
import { ariaShortcuts, displayShortcut, spellShortcut } from '../../src/keys/display.js';
import { parseShortcut } from '../../src/keys/parse.js';

describe('a shortcut’s spelling', () => {
  const spellings = {
    'Mod+S': ['mod+s', 'Cmd+S', 'Command-S', '⌘S', 'CmdOrCtrl+S', ' ⌘ s '],
    'Ctrl+S': ['Ctrl + S', '⌃S'],
    'Mod+Shift+S': ['⇧⌘S', 'shift-mod-s'],
    'Mod++': ['Mod++', '⌘+', 'Mod+Plus', 'Mod + +'],
    'Mod+-': ['Mod--', 'Mod+-', '⌘-'],
    Escape: ['Esc'],
    Delete: ['Del'],
    ArrowUp: ['Up', '↑'],
    'Alt+F12': ['option+f12'],
  };
  for (const [canonical, others] of Object.entries(spellings)) {
    it(`reads ${others.join(', ')} as ${canonical}`, () => {
      for (const text of others) expect(spellShortcut(parseShortcut(text))).to.equal(canonical);
    });
  }

  it('names what it cannot read', () => {
    expect(() => parseShortcut('Hyper+S')).to.throw('"Hyper"');
    expect(() => parseShortcut('Mod+')).to.throw('no key');
    expect(() => parseShortcut('Mod+Shift')).to.throw('no key');
  });

  it('warns once of a bad one in markup', async () => {
    const warnings = recordWarnings();
    const { menu } = await render(
      '<ns-menu id="menu"><ns-menu-item label="A" shortcut="Mod+Foo"></ns-menu-item></ns-menu>',
    );
    menu.popUp({ x: 0, y: 0 });
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.contain('"Foo"');
  });

  it('shows as each platform writes it', () => {
    const shortcut = parseShortcut('Mod+Shift+S');
    expect(displayShortcut(shortcut, true)).to.equal('⇧⌘S');
    expect(displayShortcut(shortcut, false)).to.equal('Ctrl+Shift+S');
    expect(ariaShortcuts([parseShortcut('Ctrl+Up')])).to.equal('Control+ArrowUp');
  });
});
