import { addResponder, defineCommands, sendAction } from 'appkit-elements';
import { createHangul } from 'appkit-elements/input-methods/hangul';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

const BAR = `
  <ns-menu-bar>
    <ns-menu-item label="File"><ns-menu id="menu">
      <ns-menu-item label="Save" action="save" shortcut="Ctrl+S"></ns-menu-item>
      <ns-menu-item id="ruler" label="Ruler" type="checkbox"></ns-menu-item>
    </ns-menu></ns-menu-item>
  </ns-menu-bar>`;

async function mount(markup) {
  document.body.innerHTML = markup;
  const all = [...document.body.querySelectorAll('*')];
  await Promise.all(all.map((element) => element.updateComplete));
  return Object.fromEntries(all.map((element) => [element.id, element]));
}

function heard(target, ...types) {
  const log = [];
  for (const type of types) target.addEventListener(type, () => log.push(type));
  return log;
}

const key = (target, init) =>
  target.dispatchEvent(new KeyboardEvent('keydown', { bubbles: true, cancelable: true, ...init }));

let errors;
beforeEach(() => void (errors = vi.spyOn(console, 'error')));
afterEach(async () => {
  document.body.replaceChildren();
  await Promise.resolve();
  expect(errors.mock.calls).toEqual([]);
  errors.mockRestore();
});

test('a bar runs its items, by index and by key', async () => {
  const { menu, ruler, field } = await mount(`${BAR}<textarea id="field"></textarea>`);
  const save = vi.fn();
  addResponder(field, { save });
  field.focus();
  menu.performActionForItemAtIndex(0);
  menu.performActionForItemAtIndex(1);
  key(field, { key: 's', ctrlKey: true });
  expect([save.mock.calls.length, ruler.state]).toEqual([2, 'on']);
});

test('a menu of items pops up, and a click chooses', async () => {
  const { menu } = await mount('<ns-menu id="menu"></ns-menu>');
  menu.items = [{ header: true, label: 'Sort' }, { label: 'Name' }];
  const log = heard(menu, 'ns-menu-will-open', 'ns-menu-did-close', 'ns-menu-did-send-action');
  menu.popUp({ x: 0, y: 0, highlight: 'first' });
  expect([menu.isOpen, menu.highlightedItem.label]).toEqual([true, 'Name']);
  menu.highlightedItem.click();
  expect(log).toEqual(['ns-menu-will-open', 'ns-menu-did-close', 'ns-menu-did-send-action']);
});

test('a segment is chosen by a click', async () => {
  const { control, list } = await mount(`
    <ns-segmented-control id="control" value="icons" required>
      <ns-segment value="icons">Icons</ns-segment><ns-segment id="list" value="list">List</ns-segment>
    </ns-segmented-control>`);
  const log = heard(control, 'input', 'change');
  expect(control.value).toBe('icons');
  list.click();
  await control.updateComplete;
  expect([control.value, list.getAttribute('aria-checked')]).toEqual(['list', 'true']);
  expect(log).toEqual(['input', 'change']);
  control.value = '';
  expect(control.checkValidity()).toBe(false);
});

test('a cell sends its action to an <ns-responder>, and holds a value', async () => {
  const { responder, button, size } = await mount(`
    <ns-responder id="responder" actions="run">
      <ns-action-cell id="button" action="run">Run</ns-action-cell>
      <ns-action-cell id="size" label="Size" value="12.5" editable></ns-action-cell>
    </ns-responder>`);
  const log = heard(responder, 'ns-action');
  button.click();
  button.disabled = true;
  button.click();
  expect([log.length, size.doubleValue, button.label]).toEqual([1, 12.5, 'Run']);
});

test('a toolbar holds a command and a pop-up button', async () => {
  const undefine = defineCommands({ run: { label: 'Run', shortcut: 'F2' } });
  const { toolbar, cell, size } = await mount(`
    <ns-toolbar id="toolbar" aria-label="Tools">
      <ns-action-cell id="cell" action="run"></ns-action-cell><ns-spacer></ns-spacer>
      <ns-pop-up-button id="size" aria-label="Size"></ns-pop-up-button>
    </ns-toolbar>`);
  const run = vi.fn();
  const remove = addResponder(document, { run });
  const log = heard(toolbar, 'change');
  size.items = [{ label: 'Small' }, { label: 'Large', value: 'l' }];
  await size.updateComplete;
  size.menu.performActionForItemAtIndex(1);
  cell.click();
  key(document.body, { key: 'F2' });
  expect([cell.label, run.mock.calls.length, size.value, log]).toEqual(['Run', 2, 'l', ['change']]);
  remove();
  undefine();
});

test('a drawer in a window opens by its action, and closes', async () => {
  const { window, drawer, field } = await mount(`
    <ns-window id="window" label="Mail" movable>
      <input id="field"><ns-drawer id="drawer" grip>Inbox</ns-drawer>
    </ns-window>`);
  const log = heard(drawer, 'ns-drawer-did-open', 'ns-drawer-did-close');
  field.focus();
  expect([window.isKeyWindow, sendAction('openDrawer')]).toEqual([true, true]);
  await vi.waitFor(() => expect(drawer.state).toBe('open'));
  drawer.close();
  await vi.waitFor(() => expect(log).toEqual(['ns-drawer-did-open', 'ns-drawer-did-close']));
});

test('an input client composes and commits', async () => {
  const { client, field } = await mount(
    '<ns-input-client id="client"><input id="field"></ns-input-client>',
  );
  client.inputMethod = createHangul();
  field.focus();
  for (const letter of 'rk') key(field, { key: letter, code: `Key${letter.toUpperCase()}` });
  await client.updateComplete;
  expect(client.composedString).toBe('가');
  client.commitComposition();
  expect(field.value).toBe('가');
});

test('the search opens, and the shortcut editor imports', async () => {
  const { search, editor, menu } = await mount(
    `${BAR}<ns-menu-search id="search"></ns-menu-search><ns-shortcut-editor id="editor"></ns-shortcut-editor>`,
  );
  search.show();
  expect(search.shadowRoot.querySelectorAll('[role=option]')).toHaveLength(2);
  search.close();
  await editor.importShortcuts('{ "version": 1, "shortcuts": { "save": "F2" } }');
  expect([search.isOpen, menu.itemAtIndex(0).userKeyEquivalent]).toEqual([false, 'F2']);
});

test('what a responder throws is shown, not hidden', async () => {
  const { field } = await mount('<input id="field">');
  const error = new Error('Disk full');
  errors.mockImplementation(() => {});
  addResponder(field, {
    save() {
      throw error;
    },
  });
  field.focus();
  sendAction('save');
  expect(errors.mock.calls.splice(0)).toEqual([[error]]);
});

test("an action never reaches the DOM's own methods", async () => {
  const { field } = await mount('<input id="field">');
  expect([sendAction('remove', field), field.isConnected]).toEqual([false, true]);
});
