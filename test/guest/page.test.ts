import { expect, nextFrame, oneEvent } from '@open-wc/testing';
import { addResponder, sendAction } from '../../src/index.js';
import { createShouter } from '../input-client/set-up.js';
import {
  boxOf,
  click,
  devtools,
  drag,
  itInChromium,
  itWithRightClick,
  Mod,
  moveTo,
  pointAt,
  press,
  pressOnLayout,
  type,
} from '../support/input.js';
import { afterTest, focused, record, zoomPage } from '../support/observe.js';
import { BAR, choose, numbered, partOf, render, until } from '../support/page.js';

const ITEMS = `<ns-menu-item id="run">Run</ns-menu-item>
  <ns-menu-item id="more" label="More"><ns-menu id="submenu"><ns-menu-item id="deep">Deep</ns-menu-item></ns-menu></ns-menu-item>`;
const BUTTON = '<button id="button">Go</button>';
const MENU = `<ns-menu id="menu" for="button" trigger="click">${ITEMS}</ns-menu>`;
const PANE = 'position: absolute; left: 100px; top: 100px; width: 400px; height: 200px';

const chosenIn = (root) =>
  record(root, 'ns-menu-did-send-action', ({ detail }) => detail.item.label);
const shifted = (where, x, y = 0) => ({ x: pointAt(where).x + x, y: pointAt(where).y + y });

describe('a drag that ends over a frame from another origin', () => {
  const FRAME = `<iframe id="frame" sandbox style="position: absolute; left: 300px; top: 0; width: 400px; height: 500px"></iframe>`;

  it('resizes a drawer, and ends', async () => {
    const { drawer } = await render(
      `<div style="${PANE}"><ns-drawer id="drawer" open placement="overlay" content-size="100"></ns-drawer></div>${FRAME}`,
    );
    const start = pointAt(partOf(drawer, 'handle'));
    await drag(start, shifted(start, 200));
    await moveTo(shifted(start, 20));
    expect(drawer.contentSize.width).to.be.closeTo(300, 1);
  });

  it('moves a window, and lets go of a segment', async () => {
    const { window, segment } = await render(
      `<ns-window id="window" movable label="A" style="width: 200px"><ns-segmented-control tracking-mode="momentary"><ns-segment id="segment">A</ns-segment></ns-segmented-control></ns-window>${FRAME}`,
    );
    await drag(segment, { x: 400, y: 300 });
    expect(segment.selected).to.be.false;
    const start = pointAt(partOf(window, 'title-bar'));
    await drag(start, shifted(start, 300, 100));
    await moveTo(start);
    expect(window.style.translate).to.equal('300px 100px');
  });
});

describe('under CSS zoom', () => {
  beforeEach(() => zoomPage(1.25));

  it('a pull-down and its submenu sit at their anchors', async () => {
    const { button, menu, more, submenu } = await render(`<p style="${PANE}">${BUTTON}${MENU}`);
    await choose(button, more);
    const [anchor, box, item, inner] = [button, menu, more, submenu].map(boxOf);
    expect(box.x).to.be.closeTo(anchor.x, 1.5);
    expect(box.y).to.be.closeTo(anchor.bottom + 4, 1.5);
    expect(inner.x).to.be.closeTo(item.right + 2, 1.5);
  });

  it('a long menu stays in view, down to its last row', async () => {
    const { menu } = await render('<ns-menu id="menu"></ns-menu>');
    menu.items = numbered(500);
    menu.popUp({ x: 50, y: 50 });
    await press('End');
    expect(boxOf(menu).bottom).to.be.within(innerHeight - 10, innerHeight);
    expect(boxOf(focused()).bottom).to.be.within(innerHeight - 20, innerHeight);
  });

  it('marked text and candidates sit at the field', async () => {
    const { client, field } = await render(
      `<p style="${PANE}"><ns-input-client id="client"><input id="field"></ns-input-client>`,
    );
    client.inputMethod = createShouter();
    field.focus();
    await type('a');
    const [box, marked, candidates] = [
      field,
      partOf(client, 'marked'),
      partOf(client, 'candidates'),
    ].map(boxOf);
    expect(marked.x).to.be.within(box.x, box.x + 10);
    expect(marked.y).to.be.within(box.y, box.y + 8);
    expect(candidates.y).to.be.within(marked.bottom, marked.bottom + 10);
  });

  it('a drawer and a window follow the pointer', async () => {
    const { drawer, pane } = await render(
      `<ns-window id="pane" movable label="A" style="${PANE}"></ns-window><ns-drawer id="drawer" for="pane" open placement="overlay" content-size="100"></ns-drawer>`,
    );
    expect(boxOf(partOf(drawer, 'panel')).x).to.be.closeTo(boxOf(pane).x, 1.5);
    await drag(partOf(drawer, 'handle'), shifted(partOf(drawer, 'handle'), 50));
    expect(drawer.contentSize.width).to.be.closeTo(140, 1);
    const { x } = boxOf(pane);
    await drag(partOf(pane, 'title-bar'), shifted(partOf(pane, 'title-bar'), 50));
    expect(boxOf(pane).x).to.be.closeTo(x + 50, 1.5);
  });
});

/** Each has the button inside, and makes the rest of the page inert. */
const SURROUNDINGS = {
  'a modal dialog': [`<dialog id="around">${BUTTON}</dialog>`, (dialog) => dialog.showModal()],
  'a modal drawer': [
    `<div style="${PANE}"><ns-drawer id="around" modal>${BUTTON}</ns-drawer></div>`,
    (drawer) => (drawer.show(), oneEvent(drawer, 'ns-drawer-did-open')),
  ],
  'a fullscreen element': [
    `<div id="around">${BUTTON}<p id="enter">Enter</p></div>`,
    async (element) => {
      element.lastChild.onclick = () => element.requestFullscreen();
      await Promise.all([oneEvent(document, 'fullscreenchange'), click(element.lastChild)]);
      await nextFrame();
    },
    (title, test) => itInChromium('fullscreen', title, test),
  ],
};

for (const [name, [markup, enter, declare = it]] of Object.entries(SURROUNDINGS)) {
  describe(`declared outside ${name}`, () => {
    declare('a menu and the search work by pointer and by key', async () => {
      const { root, around, button, menu, run, more, deep, search } = await render(
        `${markup}${MENU}<ns-menu-search id="search" for="menu"></ns-menu-search>`,
      );
      const chosen = chosenIn(root);
      await enter(around);
      await choose(button, run, button, more, deep);
      button.focus();
      await press('Enter', 'Enter', 'Enter', 'Escape');
      expect([menu.isOpen, focused() === button]).to.eql([false, true]);
      search.show();
      await type('deep');
      await click(partOf(search, 'row'));
      expect(chosen).to.eql(['Run', 'Deep', 'Run', 'Deep']);
      expect([focused() === button, button.checkVisibility()]).to.eql([true, true]);
    });
  });
}

describe('a modal dialog', () => {
  it('lets a client around it offer candidates to the pointer', async () => {
    const { client, dialog, field } = await render(
      '<ns-input-client id="client"><dialog id="dialog"><input id="field"></dialog></ns-input-client>',
    );
    client.inputMethod = createShouter();
    dialog.showModal();
    await type('a');
    await click(client.shadowRoot.querySelectorAll('[role=option]')[1]);
    expect([field.value, focused() === field]).to.eql(['A!', true]);
  });

  it('in a shadow root keeps commands from behind it, with nothing focused', async () => {
    const { root, host } = await render(`${BAR}<div id="host"></div>`);
    const chosen = chosenIn(root);
    afterTest(addResponder(document, { save() {} }));
    host.attachShadow({ mode: 'open' }).innerHTML = '<dialog><input></dialog>';
    const dialog = host.shadowRoot.firstChild;
    dialog.showModal();
    dialog.firstChild.remove();
    // The browser's own Save is of no interest.
    record(window, 'keydown', (event) => event.preventDefault());
    await press(`${Mod}+s`);
    expect(chosen).to.eql([]);
  });
});

describe("another library's dialog", () => {
  it('is on the chain, and keeps open as Escape closes a drawer inside it', async () => {
    const { host, drawer, inner } = await render(
      '<div id="host"><div style="width: 200px; height: 99px"><ns-drawer id="drawer" placement="overlay"><input id="inner"></ns-drawer></div></div>',
    );
    host.attachShadow({ mode: 'open' }).innerHTML = '<dialog><slot></slot></dialog>';
    const heard = record(document, 'keydown');
    addResponder(host, { save() {} });
    host.shadowRoot.firstChild.showModal();
    drawer.show();
    inner.focus();
    expect(sendAction('save')).to.be.true;
    await press('Escape');
    expect([drawer.open, host.shadowRoot.firstChild.open, heard]).to.eql([false, true, []]);
  });
});

describe('Escape', () => {
  const DRAWER = `<div style="${PANE}"><ns-drawer id="drawer">In</ns-drawer></div><div id="host"></div>`;
  const BUILT_INS = {
    dialog: ['<dialog closedby="any">A</dialog>', (each) => each.show(), '[open]'],
    popover: ['<div popover>A</div>', (each) => each.showPopover(), ':popover-open'],
  };

  for (const [name, [markup, show, isOpen]] of Object.entries(BUILT_INS)) {
    const known = name !== 'dialog' || 'closedBy' in HTMLDialogElement.prototype ? it : it.skip;

    known(`closes a ${name} that opened after a drawer, in a shadow tree too`, async () => {
      const { drawer, host } = await render(DRAWER);
      host.attachShadow({ mode: 'open' }).innerHTML = markup;
      drawer.show();
      show(host.shadowRoot.firstChild);
      await press('Escape');
      expect([host.shadowRoot.firstChild.matches(isOpen), drawer.open]).to.eql([false, true]);
      await press('Escape');
      expect(drawer.open).to.be.false;
    });

    known(`closes a drawer that opened after a ${name}`, async () => {
      const { drawer, host } = await render(DRAWER);
      host.innerHTML = markup;
      show(host.firstChild);
      drawer.show();
      await press('Escape');
      expect([host.firstChild.matches(isOpen), drawer.open]).to.eql([true, false]);
    });
  }
});

describe('a popover', () => {
  for (const [where, markup] of [
    ['inside', `<div id="popover" popover>${BUTTON}${MENU}</div>`],
    ['outside', `<div id="popover" popover>${BUTTON}</div>${MENU}`],
  ]) {
    itInChromium(
      'reduced motion',
      `stays when its menu, declared ${where} it, is used`,
      async () => {
        const features = (value) => ({ features: [{ name: 'prefers-reduced-motion', value }] });
        await devtools('Emulation.setEmulatedMedia', features('reduce'));
        const { root, popover, button, more, deep } = await render(markup);
        const chosen = chosenIn(root);
        popover.showPopover();
        await choose(button, more, deep);
        await devtools('Emulation.setEmulatedMedia', features(''));
        expect([chosen, popover.matches(':popover-open')]).to.eql([['Deep'], true]);
      },
    );
  }
});

describe('a menu whose anchor goes', () => {
  for (const [how, take] of Object.entries({
    'out of view': ({ list }) => (list.scrollTop = 200),
    'out of the page': ({ button }) => button.remove(),
    'out of sight': ({ button }) => (button.hidden = true),
  })) {
    it(`${how} closes`, async () => {
      const page = await render(
        `<div id="list" style="height: 60px; overflow: auto">${BUTTON}<p style="height: 900px"></div>${MENU}`,
      );
      await click(page.button);
      expect(page.menu.isOpen).to.be.true;
      take(page);
      await until(() => !page.menu.isOpen);
    });
  }
});

describe('an open modal drawer that is moved', () => {
  const MODAL = `<div id="pane" style="${PANE}"><ns-drawer id="drawer" modal open content-size="90"><input id="inner"></ns-drawer></div>`;
  const frameOf = (drawer) => partOf(drawer, 'panel').parentNode;

  it('is modal still', async () => {
    const { pane, drawer } = await render(MODAL);
    pane.insertBefore(drawer, null);
    await drawer.updateComplete;
    expect([frameOf(drawer).matches(':modal'), drawer.state]).to.eql([true, 'open']);
  });

  it('to another document is styled, placed and closed there', async () => {
    const { root, drawer } = await render(MODAL);
    const frame = Object.assign(document.createElement('iframe'), { srcdoc: '<p>Page' });
    await oneEvent(root.appendChild(frame), 'load');
    frame.contentDocument.body.append(drawer);
    await drawer.updateComplete;
    const { width, height } = partOf(drawer, 'panel').getBoundingClientRect();
    expect([frameOf(drawer).matches(':modal'), width, height]).to.eql([true, 90, 150]);
    drawer.firstChild.focus();
    await press('Escape');
    expect(drawer.open).to.be.false;
  });
});

describe('a form whose fields hide its members', () => {
  const NAMES =
    'id parentNode assignedSlot matches hasAttribute getRootNode nodeType localName addEventListener dispatchEvent getBoundingClientRect ownerDocument isConnected checkVisibility parentElement';
  const FORM = `<form id="f" style="${PANE}"><textarea id="text"></textarea>
    ${NAMES.replace(/\w+/g, '<input type="hidden" name="$&">')}</form>
    <ns-menu id="menu" for="f"><ns-menu-item id="run" action="run">Run</ns-menu-item></ns-menu>
    <ns-drawer id="drawer" for="f" content-size="50"></ns-drawer>`;

  itWithRightClick('has its context menu, its responder and its drawer', async () => {
    const { root, text, run, drawer } = await render(FORM);
    let count = 0;
    addResponder(root.querySelector('form'), { run: () => count++ });
    await click(text, 'right');
    await click(run);
    drawer.show();
    expect([count, boxOf(partOf(drawer, 'panel')).height]).to.eql([1, 200]);
  });
});

describe("the author's styles", () => {
  it('outlast the showings of a menu', async () => {
    const { button, menu } = await render(`${BUTTON}${MENU}`);
    menu.replaceChildren();
    menu.items = numbered(100);
    menu.style.cssText = 'min-width: 400px; max-height: 200px';
    for (let time = 0; time < 2; time++) {
      await click(button);
      await press('End');
      expect([menu.offsetWidth, menu.offsetHeight]).to.eql([400, 200]);
      await press('Escape');
    }
  });
});

describe('a dead key', () => {
  itInChromium(
    'other layouts',
    'runs its shortcut, though it has the code of a composition',
    async () => {
      const { root, create } = await render(BAR);
      const chosen = chosenIn(root);
      create.shortcut = 'Ctrl+`';
      await pressOnLayout({ key: 'Dead', code: 'Backquote', keyCode: 229, ctrl: true });
      expect(chosen).to.eql(['New']);
    },
  );
});
