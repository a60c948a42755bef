import { expect } from '@open-wc/testing';
import { displayShortcut, spellShortcut } from '../../src/keys/display.js';
import { fromKeyEquivalent, toKeyEquivalent } from '../../src/keys/key-equivalent.js';
import { ModifierMask } from '../../src/keys/modifiers.js';
import { parseShortcut } from '../../src/keys/parse.js';
import { check, fc } from '../support/check.js';

const key = fc.constantFrom(
  ...'az09+-,/`[éßı€я',
  'Enter',
  'Space',
  'Escape',
  'ArrowUp',
  'PageDown',
  'Delete',
  'F1',
  'F24',
);
const masks = (bits) =>
  fc.subarray(bits).map((chosen) => chosen.reduce((mask, bit) => mask | bit, 0));
const { shift, option, command } = ModifierMask;

describe('any shortcut', () => {
  it('reads back from its spelling and from its key equivalent', () =>
    check(
      fc.record({ key, modifiers: masks(Object.values(ModifierMask)) }),
      500,
      async (shortcut) => {
        expect(parseShortcut(spellShortcut(shortcut))).to.eql({ ...shortcut });
        expect(fromKeyEquivalent(toKeyEquivalent(shortcut))).to.eql({ ...shortcut });
      },
    ));

  it('reads back from how a Mac shows it', () =>
    check(fc.record({ key, modifiers: masks([shift, option, command]) }), 500, async (shortcut) => {
      expect(parseShortcut(displayShortcut(shortcut, true))).to.eql({ ...shortcut });
    }));

  it('is read, or refused with a SyntaxError, whatever its text', () =>
    check(
      fc.string({
        unit: fc.constantFrom('Mod', 'shift', '+', '-', ' ', '⌘', 'F', '1', 'é', '\n', '😀'),
      }),
      500,
      async (text) => {
        let shortcut;
        try {
          shortcut = parseShortcut(text);
        } catch (error) {
          return void expect(error).to.be.instanceOf(SyntaxError);
        }
        expect(parseShortcut(spellShortcut(shortcut))).to.eql(shortcut);
      },
    ));
});
