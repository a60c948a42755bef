import { expect } from '@open-wc/testing';
import { click, devtools, itInChromium, press, pressOnLayout, type } from '../support/input.js';
import { focused, record, recordWarnings, replace } from '../support/observe.js';
import { isOnScreen, partOf, render, until } from '../support/page.js';
import { addResponder, sendAction } from '../../src/index.js';
import { boxOf, closed, opened, setUp } from './set-up.js';

describe('a drawer', () => {
  it('goes through four states, telling its delegate before its listeners', async () => {
    const { drawer, log } = await setUp();
    drawer.delegate = new Proxy(
      {},
      { get: (_, name) => (sender) => void log.push(`${name} ${sender.state}`) },
    );
    drawer.close();
    drawer.toggle();
    drawer.toggle();
    drawer.show();
    expect(drawer.state).to.equal('opening');
    await opened(drawer);
    drawer.toggle();
    expect(drawer.state).to.equal('closing');
    await closed(drawer);
    expect(log).to.eql([
      'drawerShouldOpen closed',
      'should-open',
      'drawerWillOpen closed',
      'will-open',
      'drawerDidOpen open',
      'did-open',
      'drawerShouldClose open',
      'should-close',
      'drawerWillClose open',
      'will-close',
      'drawerDidClose closed',
      'did-close',
    ]);
  });

  it('reverses from where it is, and toggle opens it while it is closing', async () => {
    const { drawer, log } = await setUp('open');
    drawer.close();
    const [slide] = partOf(drawer, 'panel').getAnimations();
    slide.currentTime = 40;
    const midway = boxOf(drawer);
    drawer.toggle();
    expect(boxOf(drawer)).to.equal(midway).and.not.equal('150 150 100 200');
    await opened(drawer);
    expect(log).to.eql(['will-close', 'should-open', 'will-open', 'did-open']);
  });

  it('gives the last word to a listener', async () => {
    const { drawer, log } = await setUp();
    drawer.addEventListener('ns-drawer-will-open', () => drawer.close());
    drawer.show();
    await closed(drawer);
    expect(log).to.eql(['will-open', 'will-close', 'did-close']);
  });

  it('finishes in a hidden parent, with reduced motion, and when removed mid-slide', async () => {
    const { drawer, parent, log, root, inner } = await setUp('modal');
    parent.hidden = true;
    drawer.show();
    await opened(drawer);
    expect(isOnScreen(inner)).to.be.false;
    parent.hidden = false;
    await until(() => isOnScreen(inner));
    replace(window, 'matchMedia', () => ({ matches: true }));
    drawer.close();
    expect(boxOf(drawer)).to.equal('250 150 100 200');
    await closed(drawer);
    drawer.show();
    drawer.remove();
    expect(log.join()).to.equal('will-open,did-open,will-close,did-close,will-open,did-open');
    root.append(drawer);
    await until(() => boxOf(drawer) === '150 150 100 200');
  });

  it('answers its actions from its parent, and can refuse them', async () => {
    const { drawer, field } = await setUp();
    field.focus();
    drawer.delegate = { drawerShouldOpen: () => false };
    expect([sendAction('closeDrawer'), sendAction('openDrawer'), drawer.open]).to.eql([
      false,
      true,
      false,
    ]);
    drawer.delegate = null;
    sendAction('toggleDrawer');
    drawer.addEventListener('ns-drawer-should-close', (event) => event.preventDefault());
    sendAction('closeDrawer');
    expect(drawer.open).to.be.true;
  });

  for (const kind of ['', 'modal']) {
    it(`passes actions on to its parent window ${kind}`, async () => {
      const { parent, inner } = await setUp(`open ${kind}`);
      addResponder(parent, { save() {} });
      inner.focus();
      expect([sendAction('save'), sendAction('closeDrawer')]).to.eql([true, true]);
    });

    it(`gives focus back, and keeps closed content out of reach and intact ${kind}`, async () => {
      const { drawer, field, inner, root } = await setUp(
        kind,
        '<input id="inner" aria-label="Inner" style="width: 70px"><p style="height: 900px"></p>',
      );
      field.focus();
      drawer.show();
      await opened(drawer);
      await click(inner);
      await type('kept');
      await expect(root).to.be.accessible();
      partOf(drawer, 'content').scrollTop = 50;
      const done = closed(drawer);
      await press('Escape');
      await done;
      expect(focused().id).to.equal('field');
      await press('Tab');
      expect(focused().id).to.equal('after');
      drawer.show();
      await opened(drawer);
      expect(inner.value).to.equal('kept');
      if (!kind) expect(partOf(drawer, 'content').scrollTop).to.equal(50);
    });
  }

  it('lets Tab out unless it is modal, in a shadow root too', async () => {
    const { root, after } = await render(
      '<div id="host" style="height: 200px"></div><button id="after">After</button>',
    );
    root.firstChild.attachShadow({ mode: 'open' }).innerHTML =
      '<ns-drawer open><button>In</button></ns-drawer>';
    const drawer = root.firstChild.shadowRoot.firstChild;
    await drawer.updateComplete;
    drawer.firstChild.focus();
    await press('Tab', 'Tab');
    expect(focused().id).to.equal('after');
    drawer.modal = true;
    await drawer.updateComplete;
    const visits = record(after, 'focus');
    await press('Tab', 'Shift+Tab', 'Tab');
    after.focus();
    expect(visits).to.eql([]);
    await click({ x: 700, y: 500 });
    expect(drawer.open).to.be.false;
  });

  it('closes only the topmost thing on Escape', async () => {
    const { drawer, root, parent, menu } = await setUp(
      'open',
      '<ns-menu id="menu"><ns-menu-item>A</ns-menu-item></ns-menu>',
    );
    const second = Object.assign(document.createElement('ns-drawer'), {
      parentWindow: parent,
      preferredEdge: 'right',
    });
    root.append(second);
    second.show();
    menu.popUp({ x: 10, y: 10 });
    for (const expected of [
      [true, true],
      [true, false],
      [false, false],
    ]) {
      await press('Escape');
      expect([drawer.open, second.open]).to.eql(expected);
    }
  });

  itInChromium(
    'a system input method',
    'stays open for the Escape that ends a composition',
    async () => {
      const { drawer, inner } = await setUp('open');
      inner.focus();
      await devtools('Input.imeSetComposition', { text: 'か', selectionStart: 1, selectionEnd: 1 });
      await pressOnLayout({ key: 'Escape', code: 'Escape', keyCode: 229 });
      expect(drawer.open).to.be.true;
    },
  );

  it('names the cause of bad input, and changes nothing', async () => {
    const warnings = recordWarnings();
    const { drawer } = await setUp(
      'content-size="wide" preferred-edge="up" min-content-size="90" max-content-size="80"',
    );
    expect(() => (drawer.contentSize = { width: -5, height: 1 })).to.throw(RangeError, '-5');
    expect(() => drawer.openOnEdge('middle')).to.throw(RangeError, 'middle');
    drawer.htmlFor = 'gone';
    expect(() => drawer.show()).to.throw(DOMException, 'gone');
    drawer.open = true;
    expect(warnings.join('\n')).to.match(/wide.*up.*90.*80.*gone/s);
    expect([drawer.contentSize.width, drawer.edge, drawer.open]).to.eql([90, 'left', false]);
  });
});
