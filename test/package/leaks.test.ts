import { expect } from '@open-wc/testing';
import '../../src/index.js';
import { devtools, itInChromium } from '../support/input.js';
import { render, until } from '../support/page.js';
import { SAMPLES } from '../support/samples.js';

async function listenerCount() {
  let count = 0;
  for (const expression of ['window', 'document', 'visualViewport']) {
    const { result } = await devtools('Runtime.evaluate', { expression });
    count += (await devtools('DOMDebugger.getEventListeners', { objectId: result.objectId }))
      .listeners.length;
  }
  return count;
}

describe('attaching, opening and removing 100 times', () => {
  for (const [tag, { markup, open }] of Object.entries(SAMPLES)) {
    itInChromium('a garbage collection', `leaves nothing of <${tag}> behind`, async () => {
      const { root } = await render('');
      const baseline = await listenerCount();
      const references = [];
      const cycle = async () => {
        root.innerHTML = markup;
        const element = root.querySelector(tag);
        await element.updateComplete;
        await open(element);
        references.push(new WeakRef(element));
        root.replaceChildren();
      };
      for (let round = 0; round < 100; round++) await cycle();
      expect(await listenerCount()).to.equal(baseline);
      await until(async () => {
        await devtools('HeapProfiler.collectGarbage');
        // The browser itself holds on to the last element that had focus.
        return references.slice(0, -1).every((reference) => !reference.deref());
      });
    });
  }
});
