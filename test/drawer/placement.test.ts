import { expect } from '@open-wc/testing';
import { focused, record, replace } from '../support/observe.js';
import { partOf, render, until } from '../support/page.js';
import { boxOf, closed, opened, setUp } from './set-up.js';

describe('a drawer’s place', () => {
  for (const [attributes, box] of Object.entries({
    '': '150 150 100 200',
    'preferred-edge="right" leading-offset="10" trailing-offset="30"': '550 160 100 160',
    'preferred-edge="top"': '250 50 300 100',
    'preferred-edge="bottom" placement="overlay"': '250 250 300 100',
    'preferred-edge="end" placement="push"': '450 150 100 200',
    'content-size="900" placement="overlay"': '250 150 300 200',
    'max-content-size="60"': '190 150 60 200',
  })) {
    it(`is ${box} with ${attributes || 'the defaults'}`, async () => {
      expect(boxOf((await setUp(`open ${attributes}`)).drawer)).to.equal(box);
    });
  }

  it('follows its parent’s direction, moves and size, and changes edge when room runs out', async () => {
    const { drawer, parent } = await setUp('open preferred-edge="start"');
    const sizes = record(drawer, 'ns-drawer-will-resize', ({ detail }) => detail.size);
    parent.style.height = '120px';
    await until(() => boxOf(drawer) === '150 150 100 120');
    expect(sizes).to.eql([{ width: 100, height: 120 }]);
    parent.style.translate = '-200px 0';
    await until(() => boxOf(drawer) === '350 150 100 120');
    expect(drawer.edge).to.equal('right');
    drawer.close();
    await closed(drawer);
    expect(drawer.edge).to.equal('left');
    parent.dir = 'rtl';
    expect(drawer.edge).to.equal('right');
  });

  it('covers its parent when there is no room on either side', async () => {
    const { drawer, root } = await setUp('content-size="280"');
    root.style.cssText = 'position: absolute; inset: 0; width: 800px; overflow: clip';
    drawer.show();
    await opened(drawer);
    expect(boxOf(drawer)).to.equal('250 150 280 200');
  });

  for (const where of ['inside', 'beside']) {
    it(`is scaled with a parent that it is ${where}`, async () => {
      const { drawer, parent } = await setUp();
      parent.style.scale = '0.5';
      if (where === 'inside') parent.append(drawer);
      drawer.show();
      await opened(drawer);
      expect(boxOf(drawer)).to.equal('275 200 50 100');
    });
  }

  it('follows a parent that its neighbour has shifted', async () => {
    const { drawer, gap } = await render(
      '<div id="gap"></div><div id="parent" style="height: 100px"></div><ns-drawer id="drawer" for="parent" open></ns-drawer>',
    );
    const top = () => partOf(drawer, 'panel').getBoundingClientRect().top;
    const before = top();
    gap.style.height = '33px';
    await until(() => top() === before + 33);
  });

  it('keeps to the edge that openOnEdge names', async () => {
    const { drawer, parent } = await setUp();
    parent.style.left = '20px';
    drawer.openOnEdge('left');
    await opened(drawer);
    expect([drawer.edge, boxOf(drawer)]).to.eql(['left', '20 150 100 200']);
    drawer.openOnEdge('bottom');
    await until(() => boxOf(drawer) === '20 350 300 100');
  });

  it('pushes the content aside, beside another drawer, and leaves no style behind', async () => {
    const { drawer, parent, field, root } = await setUp('open placement="push"');
    const style = parent.getAttribute('style');
    const second = root.appendChild(drawer.cloneNode());
    second.preferredEdge = 'top';
    await second.updateComplete;
    const { x, y } = field.getBoundingClientRect();
    expect([x, y >= 250, parent.offsetWidth]).to.eql([350, true, 300]);
    drawer.close();
    await closed(drawer);
    expect([field.getBoundingClientRect().x, parent.getAttribute('style')]).to.eql([250, style]);
  });

  it('changes parent only once it has closed', async () => {
    const { drawer, after } = await setUp('open');
    drawer.parentWindow = after;
    await drawer.updateComplete;
    expect([drawer.parentWindow.id, boxOf(drawer)]).to.eql(['parent', '150 150 100 200']);
    drawer.close();
    await closed(drawer);
    expect(drawer.parentWindow.id).to.equal('after');
  });

  it('comes out whole from a parent that clips and is transformed', async () => {
    const { drawer, parent, inner } = await setUp();
    Object.assign(parent.style, { overflow: 'hidden', transform: 'translateY(10px)' });
    parent.append(drawer);
    parent.firstChild.focus();
    drawer.show();
    await opened(drawer);
    expect(focused().id).to.equal('field');
    expect(boxOf(drawer)).to.equal('150 160 100 200');
    expect(document.elementFromPoint(190, 170).id).to.equal(inner.id);
  });

  it('keeps its focused field above a soft keyboard', async () => {
    const { inner } = await setUp('open preferred-edge="bottom" placement="overlay"');
    inner.focus();
    replace(visualViewport, 'height', 260);
    visualViewport.dispatchEvent(new Event('resize'));
    expect(inner.getBoundingClientRect().bottom).to.be.within(160, 260);
  });
});
