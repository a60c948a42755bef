import { expect, oneEvent } from '@open-wc/testing';
import { addResponder, firstResponder, responderChain, sendAction } from '../../src/index.js';
import { click, itWithRightClick, Mod, press, type } from '../support/input.js';
import { afterTest, focused } from '../support/observe.js';
import { BAR, choose, render, until } from '../support/page.js';

const FIELD = '<body style="margin: 0"><textarea style="width: 150px; height: 60px"></textarea>';
const TOOLBAR = `
  <ns-segmented-control tracking-mode="momentary">
    <ns-segment id="saveTool" action="save">Save</ns-segment>
    <ns-segment id="cutTool" action="cut">Cut</ns-segment>
  </ns-segmented-control>`;

async function addFrame(parent, srcdoc = FIELD, attributes = {}) {
  const frame = Object.assign(parent.ownerDocument.createElement('iframe'), attributes, { srcdoc });
  parent.append(frame);
  await oneEvent(frame, 'load');
  return frame;
}

const fieldIn = (frame) => frame.contentDocument.querySelector('textarea, [contenteditable]');

/** A point near the corner of a frame, in the test's own viewport. */
function cornerOf(frame) {
  const { x, y } = frame.getBoundingClientRect();
  const outer = frame.ownerDocument !== document && frame.ownerDocument.defaultView.frameElement;
  const base = outer ? cornerOf(outer) : { x: 20, y: 20 };
  return { x: base.x + x + frame.clientLeft, y: base.y + y + frame.clientTop };
}

async function setUp() {
  const page = await render(
    `${BAR}${TOOLBAR}<div id="pane" style="margin-left: 200px"></div>
     <ns-menu id="context" for="pane"><ns-menu-item id="mark" label="Mark" action="mark" shortcut="Mod+M"></ns-menu-item></ns-menu>
     <ns-menu-search id="search" shortcut="Mod+J"></ns-menu-search>`,
  );
  const log = [];
  addResponder(page.pane, { save: () => log.push('save'), mark: () => log.push('mark') });
  return { ...page, log };
}

/** Each makes a frame in the pane, and returns the innermost. */
const KINDS = {
  'that loads late': (pane) => addFrame(pane),
  'inside another': async (pane) =>
    addFrame((await addFrame(pane, '<body style="margin: 0">')).contentDocument.body),
  'that has navigated': async (pane) => {
    const frame = await addFrame(pane, '<input>');
    frame.contentDocument.querySelector('input').focus();
    frame.srcdoc = FIELD;
    await oneEvent(frame, 'load');
    return frame;
  },
  'that was written over': async (pane) => {
    const frame = await addFrame(pane, '');
    frame.contentDocument.open().write(FIELD);
    frame.contentDocument.close();
    return frame;
  },
  'in a shadow tree': (pane) => addFrame(pane.attachShadow({ mode: 'open' })),
};

for (const [kind, makeFrame] of Object.entries(KINDS)) {
  describe(`a frame ${kind}`, () => {
    it('gets its typing back after a menu, a shortcut, F10, the toolbar and the search', async () => {
      const { pane, file, save, saveTool, log } = await setUp();
      const frame = await makeFrame(pane);
      await click(cornerOf(frame));
      await type('a');
      await choose(file, save);
      await type('b');
      await press(`${Mod}+s`);
      await type('c');
      await press('F10');
      expect(focused()).to.equal(file);
      await press('Escape');
      await type('d');
      await click(saveTool);
      await type('e');
      await press(`${Mod}+j`);
      await type('save');
      await press('Enter');
      await type('f');
      expect([fieldIn(frame).value, log.length]).to.eql(['abcdef', 4]);
    });

    it('has its field validated and edited', async () => {
      const { pane, edit, erase, undo, cutTool } = await setUp();
      const frame = await makeFrame(pane);
      await click(cornerOf(frame));
      await type('ab');
      expect(cutTool.isEnabled).to.be.false;
      await press('Shift+ArrowLeft');
      await until(() => cutTool.isEnabled);
      await choose(edit, erase);
      expect(fieldIn(frame).value).to.equal('a');
      await choose(edit, undo);
      expect(fieldIn(frame).value).not.to.equal('a');
    });

    itWithRightClick(
      'opens the context menu of the element around it, at the pointer',
      async () => {
        const { pane, context, mark, log } = await setUp();
        const point = cornerOf(await makeFrame(pane));
        await click(point, 'right');
        await until(() => context.isOpen);
        const { x, y } = context.getBoundingClientRect();
        expect(Math.hypot(x - point.x, y - point.y)).to.be.below(3);
        await click(mark);
        await press(`${Mod}+m`);
        expect(log).to.eql(['mark', 'mark']);
      },
    );
  });
}

describe('a frame', () => {
  it('is the first responder, and the chain runs from the focus inside it', async () => {
    const { pane } = await setUp();
    const frame = await addFrame(pane);
    await click(cornerOf(frame));
    const chain = responderChain();
    const { body, documentElement } = frame.contentDocument;
    const expected = [fieldIn(frame), body, documentElement, frame.contentDocument, frame, pane];
    expect(firstResponder()).to.equal(frame);
    expect(expected.map((node) => chain.indexOf(node))).to.eql([0, 1, 2, 3, 4, 5]);
  });

  it('takes responders, whose actions the page can watch and cancel', async () => {
    const { pane, log } = await setUp();
    const frame = await addFrame(pane);
    addResponder(fieldIn(frame), { save: () => log.push('inner') });
    await click(cornerOf(frame));
    await press(`${Mod}+s`);
    const cancel = (event) => event.preventDefault();
    document.addEventListener('ns-action', cancel, true);
    afterTest(() => document.removeEventListener('ns-action', cancel, true));
    expect(sendAction('save')).to.be.false;
    expect(log).to.eql(['inner']);
  });

  it('hears its own keys before the menus do', async () => {
    const { pane, log } = await setUp();
    const frame = await addFrame(pane);
    frame.contentWindow.addEventListener('keydown', (event) => event.preventDefault());
    await click(cornerOf(frame));
    await press(`${Mod}+s`);
    expect(log).to.eql([]);
  });

  it('can be a document in design mode', async () => {
    const { pane, edit, selectAll, erase } = await setUp();
    const frame = await addFrame(pane, '<p>old</p>');
    frame.contentDocument.designMode = 'on';
    await click(cornerOf(frame));
    await choose(edit, selectAll);
    await choose(edit, erase);
    await type('new');
    expect(frame.contentDocument.body.textContent).to.equal('new');
  });

  it('closes a menu when it is clicked', async () => {
    const { pane, file, fileMenu } = await setUp();
    const frame = await addFrame(pane);
    await click(file);
    await click(cornerOf(frame));
    await type('a');
    expect([fileMenu.isOpen, fieldIn(frame).value]).to.eql([false, 'a']);
  });

  it('closes the search when it is clicked', async () => {
    const { pane, search, field } = await setUp();
    pane.style.margin = '400px 0 0';
    for (const attributes of [{}, { sandbox: '' }]) {
      const frame = await addFrame(pane, FIELD, attributes);
      field.focus();
      search.show();
      await click(cornerOf(frame));
      await until(() => !search.isOpen && focused() === frame);
    }
  });

  it('from another origin is one responder, and gets focus back after a menu', async () => {
    const { pane, file, save, saveTool, log } = await setUp();
    const frame = await addFrame(pane, FIELD, { sandbox: '' });
    await click(cornerOf(frame));
    await until(() => saveTool.isEnabled);
    expect(responderChain()[0]).to.equal(frame);
    await choose(file, save);
    expect(log).to.eql(['save']);
    expect(focused()).to.equal(frame);
  });
});
