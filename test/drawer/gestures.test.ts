import { expect } from '@open-wc/testing';
import { devtools, drag, itInChromium, press } from '../support/input.js';
import { focused } from '../support/observe.js';
import { isOnScreen, partOf, until } from '../support/page.js';
import { boxOf, closed, opened, setUp } from './set-up.js';

const at = (x) => ({ x, y: 250 });

/** A touch that moves along these points, `gap` ms apart by its own clock. */
async function swipe(gap, ...points) {
  const start = Date.now() / 1000;
  const send = (type, touchPoints, step) =>
    devtools('Input.dispatchTouchEvent', {
      type,
      touchPoints,
      timestamp: start + (step * gap) / 1000,
    });
  for (const [step, point] of points.entries())
    await send(step ? 'touchMove' : 'touchStart', [point], step);
  await send('touchEnd', [], points.length);
}

describe('a drawer under the hand', () => {
  it('resizes by its edge: the limits first, then the delegate, then listeners', async () => {
    const { drawer } = await setUp('open max-content-size="150"');
    const proposed = [];
    drawer.delegate = {
      drawerWillResizeContents(_, size) {
        proposed.push(size);
        return { ...size, width: size.width - 10 };
      },
    };
    drawer.addEventListener('ns-drawer-will-resize', ({ detail }) => (detail.size.width -= 1));
    await drag(partOf(drawer, 'handle'), at(20));
    expect(proposed.at(-1)).to.eql({ width: 150, height: 200 });
    expect([drawer.contentSize, boxOf(drawer)]).to.eql([
      { width: 139, height: 100 },
      '111 150 139 200',
    ]);
  });

  it('cannot be resized out of reach', async () => {
    const { drawer } = await setUp('open');
    partOf(drawer, 'handle').focus();
    await press('End');
    expect(boxOf(drawer)).to.equal('0 150 250 200');
  });

  itInChromium('a touch', 'is swiped shut once its content has scrolled to that end', async () => {
    const { drawer } = await setUp(
      'open preferred-edge="bottom" placement="overlay"',
      '<p style="height: 900px"></p>',
    );
    await swipe(100, ...[280, 300, 330, 360].map((y) => ({ x: 400, y })));
    await until(() => drawer.state === 'closed');
  });

  it('closes when dragged shut, keeping its size, and springs back on a no', async () => {
    const { drawer, log } = await setUp('open min-content-size="80"');
    drawer.delegate = { drawerShouldClose: () => false };
    await drag(partOf(drawer, 'handle'), at(240));
    await until(() => boxOf(drawer) === '150 150 100 200');
    expect(log).to.eql([]);
    drawer.delegate = null;
    const done = closed(drawer);
    await drag(partOf(drawer, 'handle'), at(240));
    await done;
    expect([log, drawer.contentSize.width]).to.eql([
      ['should-close', 'will-close', 'did-close'],
      100,
    ]);
  });

  it('is pulled out by its grip, and springs back on a no', async () => {
    const { drawer, log, inner } = await setUp('grip');
    drawer.addEventListener('ns-drawer-should-open', (event) => event.preventDefault(), {
      once: true,
    });
    await drag(partOf(drawer, 'grip'), at(160));
    await until(() => !isOnScreen(inner));
    const done = opened(drawer);
    await drag(partOf(drawer, 'grip'), at(160));
    await done;
    expect(log).to.eql(['should-open', 'should-open', 'will-open', 'did-open']);
  });

  it('works by keyboard, from grip to separator and back', async () => {
    const { drawer, field } = await setUp('grip min-content-size="50" max-content-size="200"');
    const values = [];
    field.focus();
    await press('Tab', 'Enter');
    for (const key of ['ArrowLeft', 'Shift+ArrowRight', 'End', 'Home']) {
      await press(key);
      values.push(+focused().ariaValueNow);
    }
    expect([focused().role, values]).to.eql(['separator', [110, 60, 200, 50]]);
    await press('Enter');
    expect([drawer.open, focused() === partOf(drawer, 'grip')]).to.eql([false, true]);
  });

  itInChromium('a touch', 'closes on a flick, but not on a slow swipe as short', async () => {
    const { drawer } = await setUp('open content-size="200"');
    const path = [80, 100, 115, 130, 145].map(at);
    await swipe(200, ...path);
    await until(() => boxOf(drawer) === '50 150 200 200');
    expect(drawer.open).to.be.true;
    await swipe(12, ...path);
    await until(() => drawer.state === 'closed');
  });

  itInChromium('a touch', 'leaves a swipe to content that scrolls that way', async () => {
    const { drawer, log } = await setUp('open', '<p style="height: 900px"></p>');
    const content = partOf(drawer, 'content');
    await swipe(100, ...[330, 300, 250, 200].map((y) => ({ x: 200, y })));
    await until(() => content.scrollTop > 0);
    drawer.firstChild.style.width = '900px';
    content.scrollLeft = 300;
    await swipe(100, ...[170, 200, 230, 260].map(at));
    await until(() => content.scrollLeft < 300);
    expect(log).to.eql([]);
  });
});
