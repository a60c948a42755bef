import { expect } from '@open-wc/testing';
import { addResponder, sendAction } from '../../src/index.js';
import { click, devtools, itInChromium, Mod, press, type } from '../support/input.js';
import { record, recordErrors, replace } from '../support/observe.js';
import { BAR, choose, render, until } from '../support/page.js';

const enabled = (menu) =>
  menu.itemArray.filter((item) => item.isEnabled).map((item) => item.action);

describe('the editing actions', () => {
  it('act on the selection, and typing resumes with no click', async () => {
    const { field, edit, erase } = await render(BAR);
    await click(field);
    await type('hello world');
    field.setSelectionRange(0, 5);
    await choose(edit, erase);
    await type('bye');
    expect(field.value).to.equal('bye world');
  });

  it('do the same in editable content, after the keyboard has been through the bar', async () => {
    const { rich } = await render(`${BAR}<div id="rich" contenteditable>hello world</div>`);
    await click(rich);
    getSelection().setBaseAndExtent(rich.firstChild, 5, rich.firstChild, 11);
    await press('F10', 'ArrowRight', 'ArrowDown', 'd', 'Enter');
    await type('!');
    expect(rich.textContent).to.equal('hello!');
  });

  it('undo, redo and select all', async () => {
    const { field, edit, undo, redo, selectAll } = await render(BAR);
    await click(field);
    await type('a');
    await choose(edit, undo);
    expect(field.value).to.equal('');
    await choose(edit, redo);
    await choose(edit, selectAll);
    expect([field.value, field.selectionStart, field.selectionEnd]).to.eql(['a', 0, 1]);
  });

  it('follow the selection, the read-only state and passwords', async () => {
    const { field, secret, editMenu } = await render(
      `${BAR}<input id="secret" type="password" value="x">`,
    );
    const check = () => {
      editMenu.validateItems();
      return enabled(editMenu).filter((action) => !action.endsWith('do'));
    };
    expect(check()).to.eql([]);
    field.value = 'text';
    field.focus();
    expect(check()).to.eql(['paste', 'selectAll']);
    field.select();
    expect(check()).to.eql(['cut', 'copy', 'paste', 'delete', 'selectAll']);
    field.readOnly = true;
    expect(check()).to.eql(['copy', 'selectAll']);
    secret.focus();
    secret.select();
    expect(check()).to.eql(['paste', 'delete', 'selectAll']);
  });

  itInChromium('a clipboard permission', 'cut and paste through the clipboard', async () => {
    await devtools('Browser.grantPermissions', {
      permissions: ['clipboardReadWrite', 'clipboardSanitizedWrite'],
    });
    const { field, edit, cut, paste } = await render(BAR);
    field.value = 'one two';
    await click(field);
    field.setSelectionRange(3, 7);
    await choose(edit, cut);
    field.setSelectionRange(0, 0);
    await choose(edit, paste);
    await until(() => field.value === ' twoone');
  });

  it('say why a paste was refused', async () => {
    const { field } = await render(BAR);
    const errors = recordErrors();
    replace(navigator.clipboard, 'readText', () =>
      Promise.reject(new DOMException('', 'NotAllowedError')),
    );
    field.focus();
    sendAction('paste');
    await until(() => errors.length);
    expect(errors[0].message).to.contain('read the clipboard');
  });

  it('leave their shortcuts to the browser, in a field and on the page', async () => {
    const { field } = await render(BAR);
    const prevented = record(window, 'keydown', (event) => event.defaultPrevented);
    await press(`${Mod}+c`);
    await click(field);
    await type('ab');
    await press(`${Mod}+a`, `${Mod}+x`, `${Mod}+v`, `${Mod}+v`);
    expect(field.value).to.equal('abab');
    expect(prevented).not.to.include(true);
  });

  it('give way to a responder on the field itself', async () => {
    const { field } = await render(BAR);
    let count = 0;
    addResponder(field, { undo: () => count++ });
    await click(field);
    await type('a');
    await press(`${Mod}+z`);
    expect([count, field.value]).to.eql([1, 'a']);
  });
});
