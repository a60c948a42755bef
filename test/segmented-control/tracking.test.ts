import { expect, oneEvent } from '@open-wc/testing';
import {
  click,
  devtools,
  itInChromium,
  keyDown,
  keyUp,
  mouseDown,
  mouseUp,
  moveTo,
  pointAt,
  press,
  touch,
} from '../support/input.js';
import { focused, record, replace } from '../support/observe.js';
import { partOf, render, until } from '../support/page.js';
import { addResponder } from '../../src/index.js';

const MENU = '<ns-menu id="menu"><ns-menu-item id="item" label="Item"></ns-menu-item></ns-menu>';

/** A control whose actions are logged as what they read from it. */
async function setUp(attributes, segment = '', content = '') {
  const page = await render(
    `<p id="source" draggable="true">Drag</p><ns-segmented-control id="control" aria-label="Pages" ${attributes}>
      <ns-segment>Back</ns-segment><ns-segment id="next" ${segment}>Next${content}</ns-segment>
    </ns-segmented-control>`,
  );
  const log = [];
  addResponder(page.root, {
    go: (sender) => log.push(`${sender.selectedSegment} ${sender.doubleValueForSelectedSegment}`),
    own: () => log.push('own'),
  });
  return { ...page, log };
}

const pen = (type, where, force) =>
  devtools('Input.dispatchMouseEvent', {
    type,
    ...pointAt(where),
    force,
    pointerType: 'pen',
    button: 'left',
    buttons: type === 'mouseReleased' ? 0 : 1,
    clickCount: 1,
  });

describe('a momentary control', () => {
  for (const mode of ['momentary', 'momentary-accelerator']) {
    it(`sends on press and on release as ${mode}, by mouse, key and code`, async () => {
      const { next, log } = await setUp(`tracking-mode="${mode}" action="go"`, 'action="own"');
      await moveTo(next);
      await mouseDown();
      expect(log).to.eql(['1 1']);
      await mouseUp();
      next.focus();
      await press('Space');
      next.click();
      expect(log.join()).to.equal(Array(3).fill('1 1,-1 0,own').join());
    });
  }

  it('repeats while continuous, with the segment’s own action once a repeat', async () => {
    const { next, log } = await setUp(
      'tracking-mode="momentary" action="go" continuous',
      'action="own"',
    );
    await moveTo(next);
    await mouseDown();
    await until(() => log.length > 6);
    await mouseUp();
    expect(log.join()).to.match(/^1 1(,1 1,own){3,},-1 0$/);
  });

  it('ends the press when focus is lost, and does not click', async () => {
    const { next, log, control } = await setUp(
      'tracking-mode="momentary" action="go"',
      'action="own"',
    );
    next.focus();
    await keyDown('Space');
    next.blur();
    await keyUp('Space');
    expect([log, control.selectedSegment]).to.eql([['1 1', '-1 0'], -1]);
  });

  itInChromium('a touch', 'ends the press when its pointer is cancelled', async () => {
    const { next, log } = await setUp('tracking-mode="momentary" action="go"', 'action="own"');
    await touch('Start', next);
    await touch('Cancel');
    await until(() => log.length > 1);
    expect(log).to.eql(['1 1', '-1 0']);
  });

  itInChromium('pen pressure', 'reports each change of pressure as an accelerator', async () => {
    const { next, log } = await setUp('tracking-mode="momentary-accelerator" action="go"');
    await pen('mousePressed', next, 0.25);
    await pen('mouseMoved', next, 0.75);
    await pen('mouseMoved', next, 1);
    await pen('mouseReleased', next, 0);
    expect(log).to.eql(['1 1.25', '1 1.75', '1 1.999', '-1 0']);
  });

  itInChromium('pen pressure', 'repeats sooner under a harder press', async () => {
    const { next } = await setUp('tracking-mode="momentary-accelerator" action="go" continuous');
    const delays = [];
    // Only a delay that was worked out from pressure has a fraction.
    const schedule = setTimeout;
    replace(window, 'setTimeout', (run, delay) =>
      delay % 1 ? delays.push(delay) : schedule(run, delay),
    );
    for (const force of [0.1, 0.9]) {
      await pen('mousePressed', next, force);
      await pen('mouseReleased', next, 0);
    }
    expect(delays[1]).to.be.below(delays[0] / 3);
  });
});

describe('a segment with a menu', () => {
  it('opens it on a click when it has no action, and stays accessible', async () => {
    const { next, menu, item, control } = await setUp('', '', MENU);
    const chosen = record(item, 'ns-select');
    await click(next);
    expect([menu.isOpen, control.selectedSegment]).to.eql([true, -1]);
    await expect(control).to.be.accessible();
    await click(item);
    expect([chosen.length, menu.isOpen, control.selectedSegment]).to.eql([1, false, -1]);
  });

  it('sends its action on a click, and opens the menu on a hold', async () => {
    const { next, menu, log } = await setUp('tracking-mode="momentary"', 'action="own"', MENU);
    await click(next);
    expect([log, menu.isOpen]).to.eql([['own'], false]);
    await mouseDown();
    await until(() => menu.isOpen);
    await mouseUp();
    expect([log, menu.isOpen]).to.eql([['own'], true]);
  });

  it('opens it by Arrow Down, and takes focus back', async () => {
    const { next } = await setUp('tracking-mode="momentary"', 'action="own"', MENU);
    next.focus();
    await press('ArrowDown');
    expect([focused().id, partOf(next, 'button').ariaExpanded]).to.eql(['item', 'true']);
    await press('Escape');
    expect([focused() === partOf(next, 'button'), focused().ariaExpanded]).to.eql([true, 'false']);
  });
});

describe('a spring-loaded control', () => {
  itInChromium('a drag and drop', 'highlights under a drag, then activates', async () => {
    const { next, control } = await setUp('spring-loaded');
    const dragEvent = (type) =>
      devtools('Input.dispatchDragEvent', {
        type,
        ...pointAt(next),
        data: { items: [{ mimeType: 'text/plain', data: 'x' }], dragOperationsMask: 1 },
      });
    await dragEvent('dragEnter');
    await dragEvent('dragOver');
    expect([next.matches(':state(highlighted)'), control.selectedSegment]).to.eql([true, -1]);
    await oneEvent(control, 'change');
    await dragEvent('dragCancel');
    expect([next.matches(':state(highlighted)'), control.selectedSegment]).to.eql([false, 1]);
  });
});
