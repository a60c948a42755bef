import { expect } from '@open-wc/testing';
import { mouseDown, mouseUp, moveTo, pointAt, press } from '../support/input.js';
import { recordWarnings } from '../support/observe.js';
import { partOf, until } from '../support/page.js';
import { boxOf, setUp } from './set-up.js';

const DETENTS = 'open placement="overlay" detents="60 50% 240"';

describe("a drawer's detents", () => {
  for (const [distance, depth] of [
    [30, 150],
    [120, 240],
    [-35, 60],
  ]) {
    it(`bring a drag of ${distance} to rest at ${depth}`, async () => {
      const { drawer } = await setUp(DETENTS);
      const { x, y } = pointAt(partOf(drawer, 'handle'));
      await moveTo({ x, y });
      await mouseDown();
      await moveTo({ x: x + distance, y });
      await mouseUp();
      await until(() => boxOf(drawer) === `250 150 ${depth} 200`);
      expect([drawer.open, drawer.contentSize.width]).to.eql([true, depth]);
    });
  }

  it('are the steps of the arrow keys', async () => {
    const { drawer } = await setUp(DETENTS);
    const depths = [];
    partOf(drawer, 'handle').focus();
    for (const key of ['ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowLeft', 'Home']) {
      await press(key);
      depths.push(drawer.contentSize.width);
    }
    expect(depths).to.eql([150, 240, 240, 150, 60]);
  });

  it('that are malformed are named, and change nothing', async () => {
    const warnings = recordWarnings();
    const { drawer } = await setUp(DETENTS);
    expect(() => (drawer.detents = '100 half')).to.throw(RangeError, '"half"');
    expect(drawer.detents).to.equal('60 50% 240');
    drawer.setAttribute('detents', '-5');
    expect([drawer.detents, /"-5"/.test(warnings)]).to.eql(['', true]);
  });
});
