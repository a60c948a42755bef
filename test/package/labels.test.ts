import { expect } from '@open-wc/testing';
import '../../src/index.js';
import { render } from '../support/page.js';

/** How far the middle of the capitals is above the middle of the control, in pixels. */
function riseOf(control) {
  const label = control.shadowRoot.querySelector('[part=label], .label');
  const text = document.createTreeWalker(label, NodeFilter.SHOW_TEXT);
  while (text.nextNode() && !text.currentNode.data.trim());
  const range = new Range();
  range.selectNode(text.currentNode);
  const context = document.createElement('canvas').getContext('2d');
  const { fontSize, fontFamily } = getComputedStyle(label);
  context.font = `${fontSize} ${fontFamily}`;
  const baseline = range.getBoundingClientRect().y + context.measureText('H').fontBoundingBoxAscent;
  // Large, since a small size is hinted to whole pixels.
  context.font = `1000px ${fontFamily}`;
  const capital = (context.measureText('H').actualBoundingBoxAscent * parseFloat(fontSize)) / 1000;
  const { y, height } = control.getBoundingClientRect();
  return y + height / 2 - (baseline - capital / 2);
}

const canTrim = CSS.supports('text-box', 'trim-both cap alphabetic');

describe('a label', () => {
  (canTrim ? it : it.skip)(
    'is centred by its capitals (where the engine has text-box)',
    async () => {
      const { root, ...controls } = await render(`
      <ns-segmented-control><ns-segment id="segment" label="H"></ns-segment></ns-segmented-control>
      <ns-action-cell id="cell" label="H"></ns-action-cell>
      <ns-pop-up-button id="button"><ns-menu><ns-menu-item label="H"></ns-menu-item></ns-menu></ns-pop-up-button>
      <ns-menu-bar><ns-menu-item id="title" label="H"></ns-menu-item></ns-menu-bar>`);
      for (const family of ['system-ui', 'serif', 'monospace']) {
        root.style.setProperty('--ns-font', `13px / 1.25 ${family}`);
        for (const [name, control] of Object.entries(controls))
          expect(riseOf(control), `${name} in ${family}`).to.be.closeTo(0, 0.4);
      }
    },
  );
});
