import { expect } from '@open-wc/testing';
import { addResponder } from '../../src/index.js';
import { devtools, itInChromium, Mod, press, pressOnLayout } from '../support/input.js';
import { record, replace } from '../support/observe.js';
import { BAR, partOf, render } from '../support/page.js';

/** A bar with these shortcuts, on this platform. `ran` lists those that run. */
async function bind(shortcuts, platform = 'Linux x86_64', markup = '') {
  replace(navigator, 'platform', platform);
  const page = await render(`<ns-menu-bar id="bar"></ns-menu-bar><input id="field">${markup}`);
  page.bar.items = [
    { label: 'Menu', items: shortcuts.map((shortcut) => ({ label: shortcut, shortcut })) },
  ];
  return {
    ...page,
    ran: record(page.bar, 'ns-menu-did-send-action', ({ detail }) => detail.item.label),
  };
}

const onLayout = (title, test) => itInChromium('other keyboard layouts', title, test);

describe('shortcuts', () => {
  onLayout('let AltGr type in a field (Polish)', async () => {
    const { field, ran } = await bind(['Ctrl+Alt+L'], 'Win32');
    field.focus();
    const prevented = record(window, 'keydown', (event) => event.defaultPrevented);
    await pressOnLayout({ key: 'ł', code: 'KeyL', text: 'ł', ctrl: true, alt: true });
    expect([ran, prevented]).to.eql([[], [false]]);
    await pressOnLayout({ key: 'l', code: 'KeyL', ctrl: true, alt: true });
    expect(ran).to.have.length(1);
  });

  onLayout('let Option type in a field (French Mac), and run outside it', async () => {
    const { field, ran } = await bind(['Alt+5', 'Alt+F'], 'MacIntel');
    field.focus();
    await pressOnLayout({ key: '{', code: 'Digit5', text: '{', alt: true });
    expect(field.value).to.equal('{');
    field.blur();
    await pressOnLayout({ key: 'ƒ', code: 'KeyF', alt: true });
    expect(ran).to.eql(['Alt+F']);
  });

  onLayout('use the physical key for Cyrillic, and the character for AZERTY', async () => {
    const { ran } = await bind(['Mod+C', 'Mod+Z', 'Mod+W', 'Mod+M']);
    await pressOnLayout({ key: 'с', code: 'KeyC', ctrl: true });
    await pressOnLayout({ key: 'z', code: 'KeyW', ctrl: true });
    await pressOnLayout({ key: ',', code: 'KeyM', ctrl: true });
    expect(ran).to.eql(['Mod+C', 'Mod+Z']);
  });

  onLayout('run where the layout needs Shift, and with Caps Lock', async () => {
    const all = ['Mod+/', 'Mod+1', 'Mod+K', 'Mod+Shift+2', 'Mod+Shift+]'];
    const { ran } = await bind(all);
    await pressOnLayout({ key: '/', code: 'Digit7', ctrl: true, shift: true });
    await pressOnLayout({ key: '1', code: 'Digit1', ctrl: true, shift: true });
    await pressOnLayout({ key: 'K', code: 'KeyK', ctrl: true });
    await pressOnLayout({ key: 'K', code: 'KeyK', ctrl: true, shift: true });
    await pressOnLayout({ key: '@', code: 'Digit2', ctrl: true, shift: true });
    await pressOnLayout({ key: '}', code: 'BracketRight', ctrl: true, shift: true });
    expect(ran).to.eql(all);
  });

  onLayout('see a plain key after a modifier’s keyup was lost', async () => {
    const { ran } = await bind(['Mod+K', 'K']);
    await devtools('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Control', modifiers: 2 });
    await pressOnLayout({ key: 'k', code: 'KeyK' });
    expect(ran).to.eql(['K']);
  });

  onLayout('ignore the Enter that ends a composition in Safari', async () => {
    const { ran } = await bind(['Enter']);
    await pressOnLayout({ key: 'Enter', code: 'Enter', keyCode: 229 });
    await press('F10', 'ArrowDown');
    await pressOnLayout({ key: 'Enter', code: 'Enter', keyCode: 229 });
    expect(ran).to.be.empty;
  });

  it('let a plain letter be typed two shadow roots deep', async () => {
    const { host, ran } = await bind(['e', 'F2'], undefined, '<div id="host"></div>');
    const inner = host.attachShadow({ mode: 'open' }).appendChild(document.createElement('div'));
    const input = inner.attachShadow({ mode: 'open' }).appendChild(document.createElement('input'));
    input.focus();
    await press('e', 'F2');
    input.blur();
    await press('e');
    expect([input.value, ran]).to.eql(['e', ['F2', 'e']]);
  });

  it('do nothing behind a modal dialog', async () => {
    const { dialog, ran } = await bind(
      ['Mod+K'],
      undefined,
      '<dialog id="dialog"><input></dialog>',
    );
    dialog.showModal();
    await press('Control+k');
    expect(ran).to.be.empty;
    dialog.close();
    await press('Control+k');
    expect(ran).to.have.length(1);
  });

  it('keep a disabled item’s keys from the browser, and no others', async () => {
    await render(BAR);
    const events = record(window, 'keydown', (event) => event);
    await press(`${Mod}+s`, `${Mod}+i`);
    expect(events.filter((event) => event.defaultPrevented).map((event) => event.key)).to.eql([
      's',
    ]);
  });

  it('flash their title without delaying the action', async () => {
    const { root, file } = await render(BAR);
    let animations;
    addResponder(root, { save: () => (animations = partOf(file, 'row').getAnimations()) });
    await press(`${Mod}+s`);
    expect(animations).to.have.length(1);
  });

  it('of a context menu work in its view, ahead of the bar’s', async () => {
    const { field, menu, ran } = await bind(
      ['Mod+K'],
      undefined,
      `<ns-menu id="menu" for="field">
      <ns-menu-item label="Own" shortcut="Mod+K"></ns-menu-item></ns-menu>`,
    );
    const own = record(menu, 'ns-menu-did-send-action');
    await press('Control+k');
    field.focus();
    await press('Control+k');
    expect([ran.length, own.length]).to.eql([1, 1]);
  });

  it('follow changes to the items, and skip those under a disabled or hidden one', async () => {
    const { bar, ran } = await bind(['Mod+K']);
    await press('Control+k');
    const title = bar.itemAtIndex(0);
    title.submenu.itemAtIndex(0).shortcut = 'Mod+I';
    await press('Control+k', 'Control+i');
    title.disabled = true;
    await press('Control+i');
    Object.assign(title, { disabled: false, hidden: true });
    await press('Control+i');
    expect(ran).to.have.length(2);
  });
});
