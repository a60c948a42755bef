import { expect } from '@open-wc/testing';
import { addResponder, sendAction } from '../../src/index.js';
import { click, isChromium, itWithPaste, Mod, press, type } from '../support/input.js';
import { record, recordErrors, replace } from '../support/observe.js';
import { BAR, choose, render, until } from '../support/page.js';

/** Stands in for the system's clipboard, in a browser that cannot be asked to paste by itself. */
function holdOnClipboard(content) {
  const item = {
    types: Object.keys(content),
    getType: async (type) => new Blob([content[type]], { type }),
  };
  replace(document, 'queryCommandSupported', () => false);
  replace(navigator.clipboard, 'readText', async () => content['text/plain'] ?? '');
  replace(navigator.clipboard, 'read', async () => [item]);
}

const RICH = `${BAR}<div id="rich" contenteditable style="min-height: 20px"></div>`;

describe('Paste', () => {
  itWithPaste('of 2,000 lines is one input event and a step of its own to undo', async () => {
    const { field, edit, paste, undo } = await render(BAR);
    const text = '  <b>a</b> &amp;\tb\n'.repeat(2000);
    await click(field);
    if (isChromium) {
      holdOnClipboard({ 'text/plain': text });
    } else {
      field.value = text;
      await press(`${Mod}+a`, `${Mod}+x`);
    }
    await type('x');
    const inputs = record(field, 'input', (event) => event.inputType);
    await choose(edit, paste);
    await until(() => inputs.length);
    expect(inputs).to.eql(['insertFromPaste']);
    expect(field.value === `x${text}`).to.be.true;
    await choose(edit, undo);
    expect(field.value).to.equal('x');
  });

  it('keeps lines and spaces in editable content, as text', async () => {
    const { rich } = await render(RICH);
    holdOnClipboard({ 'text/plain': '<i>a</i>  b\n c' });
    await click(rich);
    sendAction('paste');
    await until(() => rich.textContent);
    expect(rich.innerText.replaceAll('\u00a0', ' ').trim()).to.equal('<i>a</i>  b\n c');
  });

  for (const refusal of ['paste', 'beforeinput']) {
    it(`is refused by cancelling ${refusal}`, async () => {
      const { field } = await render(BAR);
      holdOnClipboard({ 'text/plain': 'no' });
      const heard = record(field, refusal, (event) => event.preventDefault());
      field.focus();
      sendAction('paste');
      await until(() => heard.length);
      expect(field.value).to.equal('');
    });
  }

  it('brings text, markup and files to a listener', async () => {
    const { field } = await render(BAR);
    holdOnClipboard({ 'text/plain': 'a', 'text/html': '<b>a</b>', 'image/png': 'picture' });
    const heard = record(field, 'paste', ({ clipboardData: data }) => [
      data.getData('text/plain'),
      data.getData('text/html'),
      [...data.files].map(({ name, type }) => `${name} ${type}`),
    ]);
    field.focus();
    sendAction('paste');
    await until(() => heard.length);
    expect(heard).to.eql([['a', '<b>a</b>', ['image.png image/png']]]);
  });

  it('puts a picture into editable content', async () => {
    const { rich } = await render(RICH);
    holdOnClipboard({ 'image/png': 'picture' });
    await click(rich);
    sendAction('paste');
    await until(() => rich.querySelector('img'));
    expect(rich.querySelector('img').src).to.equal(`data:image/png;base64,${btoa('picture')}`);
  });

  it('brings no script or style sheet with markup', async () => {
    const { rich } = await render(RICH);
    const html = '<b onclick="x()">a</b><style>* {}</style><script>x()</script><iframe></iframe>';
    holdOnClipboard({ 'text/plain': 'a', 'text/html': html });
    await click(rich);
    sendAction('paste');
    await until(() => rich.textContent);
    expect(rich.textContent).to.equal('a');
    expect(rich.querySelectorAll('[onclick], style, script, iframe')).to.have.length(0);
  });

  it('is dropped if the user has gone to another field by the time it is allowed', async () => {
    const { field, rich } = await render(RICH);
    holdOnClipboard({});
    const { promise, resolve } = Promise.withResolvers();
    replace(navigator.clipboard, 'readText', () => promise);
    await click(field);
    sendAction('paste');
    await click(rich);
    resolve('late');
    await type('a');
    expect([field.value, rich.textContent]).to.eql(['', 'a']);
  });

  it('tells the user to press the keys when the clipboard cannot be read', async () => {
    const { field } = await render(BAR);
    const errors = recordErrors();
    holdOnClipboard({});
    replace(navigator.clipboard, 'read', () =>
      Promise.reject(new DOMException('', 'NotAllowedError')),
    );
    field.focus();
    sendAction('paste');
    await until(() => errors.length);
    const notice = document.body.lastElementChild.shadowRoot.querySelector('[role=alert]');
    expect(notice.textContent).to.match(/^Press (Ctrl\+|⌘)V to paste\.$/);
    expect(notice.checkVisibility()).to.be.true;
    expect(errors[0].message).to.contain('read the clipboard');
  });
});

describe('a responder with clipboard actions', () => {
  it('reaches the data when the key is pressed, as its listeners do', async () => {
    const { field, canvas } = await render(`${BAR}<canvas id="canvas" tabindex="0"></canvas>`);
    const log = record(document, 'paste', (event) => event.clipboardData.getData('text/plain'));
    addResponder(canvas, {
      copy: (sender, data) => data.setData('text/plain', 'shape'),
      paste: (sender, data) => log.push(`pasted ${data.getData('text/plain')}`),
    });
    await click(canvas);
    await press(`${Mod}+c`, `${Mod}+v`);
    expect(log).to.have.members(['shape', 'pasted shape']);
    await click(field);
    await press(`${Mod}+v`);
    expect(field.value).to.equal('shape');
  });

  it('on a field pastes once, in place of the browser', async () => {
    const { field } = await render(BAR);
    const log = [];
    await click(field);
    await type('a');
    await press(`${Mod}+a`, `${Mod}+x`);
    addResponder(field, { paste: (sender, data) => log.push(data.getData('text/plain')) });
    await press(`${Mod}+v`);
    expect([log, field.value]).to.eql([['a'], '']);
  });
});
