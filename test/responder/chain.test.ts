import { expect } from '@open-wc/testing';
import {
  addResponder,
  firstResponder,
  makeFirstResponder,
  responderChain,
  sendAction,
  setNextResponder,
  targetForAction,
  tryToPerform,
} from '../../src/index.js';
import { click } from '../support/input.js';
import { afterTest, focused, record } from '../support/observe.js';
import { render } from '../support/page.js';

/** The ids of the nodes that are asked about an action that nobody has, in order. */
function asked(nodes, sender) {
  const log = [];
  for (const node of nodes) {
    const listener = () => log.push(node.id ?? 'document');
    node.addEventListener('ns-validate', listener);
    afterTest(() => node.removeEventListener('ns-validate', listener));
  }
  sendAction('nothing', null, sender);
  return log;
}

const DESK = `<div id="desk">
  <ns-window id="main" label="Main"><p id="page"><input id="text" aria-label="Text"></p></ns-window>
  <ns-window id="panel" label="Panel" panel><input id="size" aria-label="Size"></ns-window>
</div><div id="tools"><button id="tool">Tool</button></div>`;

describe('the responder chain', () => {
  it('gives an action to the nearest responder that has it, with the sender', async () => {
    const { desk, page, text } = await render(DESK);
    const log = [];
    const near = { save: (sender) => log.push(['near', sender]) };
    const undo = addResponder(page, near);
    addResponder(desk, { save: () => log.push(['far']) });
    await click(text);
    expect(targetForAction('save:')).to.equal(near);
    expect(sendAction('save', null, 7)).to.be.true;
    undo();
    sendAction('save');
    expect(log).to.eql([['near', 7], ['far']]);
    expect(sendAction('print')).to.be.false;
    expect(targetForAction(null)).to.be.null;
  });

  it('goes panel, main window, the rest, the sender, the document, and asks each once', async () => {
    const { root, desk, main, page, text, panel, size, tools, tool } = await render(DESK);
    root.id = 'root';
    await click(text);
    await click(size);
    const order = [size, panel, text, page, main, desk, root, tool, tools, document];
    expect(asked(order, tool)).to.eql(order.map((node) => node.id ?? 'document'));
    expect(responderChain(tool).filter((node) => order.includes(node))).to.eql(order);
  });

  it('asks the sender’s ancestors before anything has focus', async () => {
    const { tools, tool } = await render(DESK);
    addResponder(tools, { save() {} });
    expect(sendAction('save')).to.be.false;
    expect(sendAction('save', null, tool)).to.be.true;
  });

  it('does not let a no fall through', async () => {
    const { desk, text } = await render(DESK);
    const log = [];
    addResponder(text, { save: () => log.push('near'), validateUserInterfaceItem: () => false });
    addResponder(desk, { save: () => log.push('far') });
    text.focus();
    expect(sendAction('save')).to.be.false;
    expect(log).to.be.empty;
  });

  it('follows focus through shadow roots', async () => {
    const { host } = await render('<div id="host"></div>');
    const input = host.attachShadow({ mode: 'open' }).appendChild(document.createElement('input'));
    addResponder(host, { save() {} });
    expect(makeFirstResponder(input)).to.be.true;
    expect(firstResponder()).to.equal(input);
    expect(sendAction('save')).to.be.true;
    expect(makeFirstResponder(document.createElement('input'))).to.be.false;
  });

  it('jumps where setNextResponder says, and survives a loop', async () => {
    const { page, text, tools } = await render(DESK);
    addResponder(tools, { save() {} });
    setNextResponder(text, tools);
    setNextResponder(tools, text);
    text.focus();
    expect(asked([page, tools, document])).to.eql(['tools', 'document']);
    expect(tryToPerform(text, 'save')).to.be.true;
    setNextResponder(text, null);
    expect(tryToPerform(text, 'save')).to.be.false;
  });

  it('takes an object, an element or an id as target, and never a built-in', async () => {
    const { tool, tools } = await render(DESK);
    let count = 0;
    tool.bump = (() => count++).bind(null);
    addResponder(tools, { save() {} });
    for (const target of [{ bump: () => count++ }, tool, 'tool']) sendAction('bump', target);
    expect(count).to.equal(3);
    expect(sendAction('save', tool)).to.be.false;
    for (const action of ['remove', 'constructor', 'toString', '__proto__', 'click']) {
      for (const target of [tool, tools, window, new (class Own {})()]) {
        expect(targetForAction(action, target), action).to.be.null;
      }
    }
  });

  it('lets a plain listener take part, and a capturing one cancel', async () => {
    const { page, text } = await render(DESK);
    page.addEventListener(
      'ns-validate',
      ({ detail }) => detail.action === 'save' && detail.claim(),
    );
    const log = record(page, 'ns-action', (event) => event.detail);
    text.focus();
    expect(sendAction('save', null, 1)).to.be.true;
    document.addEventListener('ns-action', (event) => event.preventDefault(), {
      capture: true,
      once: true,
    });
    expect(sendAction('save', null, 2)).to.be.false;
    expect(log).to.eql([{ action: 'save', sender: 1 }]);
  });

  it('ends at a modal dialog', async () => {
    const { root, dialog } = await render('<dialog id="dialog"><input></dialog>');
    addResponder(root, { save() {} });
    afterTest(addResponder(document, { quit() {} }));
    addResponder(dialog, { accept() {} });
    dialog.showModal();
    expect(['save', 'quit', 'accept'].map((action) => sendAction(action, null, root))).to.eql([
      false,
      false,
      true,
    ]);
    focused().blur();
    expect(sendAction('quit')).to.be.false;
  });

  it('leaves the first responder alone for a toolbar that refuses it', async () => {
    const { text, tools, tool } = await render(DESK);
    tools.toggleAttribute('refuses-first-responder');
    await click(text);
    await click(tool);
    expect(focused()).to.equal(text);
    tool.focus();
    expect(firstResponder()).to.equal(text);
  });

  it('names what is wrong with a bad registration', () => {
    expect(() => addResponder(null, {})).to.throw(TypeError, 'not null');
    expect(() => addResponder(document, 'save')).to.throw(TypeError, 'not save');
  });
});

describe('<ns-responder>', () => {
  it('hears only the actions that it claims, and has no box', async () => {
    const { outer, inner, field } = await render(`
      <ns-responder id="outer" actions="save print close">
        <ns-responder id="inner" actions="save print" disabled-actions="print"><input id="field"></ns-responder>
      </ns-responder>`);
    const logs = [inner, outer].map((each) =>
      record(each, 'ns-action', (event) => event.detail.action),
    );
    field.focus();
    expect(['save', 'print', 'close'].map((action) => sendAction(action))).to.eql([
      true,
      false,
      true,
    ]);
    expect(logs).to.eql([['save'], ['close']]);
    expect(getComputedStyle(inner).display).to.equal('contents');
  });

  it('lets its listener set the state of an item', async () => {
    const { responder, menu, item } = await render(`<ns-responder id="responder" actions="bold">
      <ns-menu id="menu"><ns-menu-item id="item" action="bold"></ns-menu-item></ns-menu></ns-responder>`);
    responder.addEventListener('ns-validate', ({ detail }) => (detail.item.state = 'on'));
    menu.validateItems();
    expect([item.state, item.isEnabled]).to.eql(['on', true]);
  });
});
