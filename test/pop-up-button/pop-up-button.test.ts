import { expect } from '@open-wc/testing';
import { addResponder } from '../../src/index.js';
import { click, pointAt, press, type } from '../support/input.js';
import { focused, record } from '../support/observe.js';
import { focusedLabel, numbered, partOf, render, until } from '../support/page.js';

const setUp = (attributes = '') =>
  render(`
    <form id="form" style="margin: 200px"><label for="button">Size</label>
      <ns-pop-up-button id="button" name="size" ${attributes}><ns-menu id="menu">
        <ns-menu-item id="small" value="s">Small</ns-menu-item>
        <ns-menu-item id="medium" value="m">Medium</ns-menu-item>
        <ns-menu-item separator></ns-menu-item>
        <ns-menu-item id="large">Large</ns-menu-item>
      </ns-menu></ns-pop-up-button>
    </form><textarea id="field" aria-label="Text"></textarea>`);

describe('a pop-up button', () => {
  it('opens on the chosen item, and a choice fires input and change once', async () => {
    const { root, form, button, medium, large } = await setUp('value="m"');
    const log = record(form, ['input', 'change']);
    await click(button);
    expect([focusedLabel(), medium.role, medium.ariaChecked]).to.eql([
      'Medium',
      'menuitemradio',
      'true',
    ]);
    expect(pointAt(medium).y).to.be.closeTo(pointAt(button).y, 1);
    await expect(root).to.be.accessible();
    await click(large);
    await click(button);
    await press('Enter');
    expect([button.value, partOf(button, 'label').textContent, log]).to.eql([
      'Large',
      'Large',
      ['input', 'change'],
    ]);
    expect(partOf(button, 'button').ariaLabel).to.equal('Size: Large');
  });

  it('works by keyboard, open and closed', async () => {
    const { button } = await setUp();
    button.focus();
    await press('ArrowDown', 'ArrowDown', 'Enter');
    expect([button.value, focused() === partOf(button, 'button')]).to.eql(['m', true]);
    await press('Space', 'ArrowDown', 'Escape');
    expect(button.value).to.equal('m');
    await type('l');
    expect(button.value).to.equal('Large');
  });

  it('takes part in a form as a select does', async () => {
    const { form, button } = await setUp('required');
    const log = record(form, ['input', 'change']);
    const submitted = () => new FormData(form).get('size');
    expect(submitted()).to.equal('s');
    button.value = 'none';
    expect([button.value, submitted(), form.checkValidity()]).to.eql(['', null, false]);
    button.value = 'm';
    expect(submitted()).to.equal('m');
    form.reset();
    button.disabled = true;
    await click(button);
    expect([button.value, button.menu.isOpen, log]).to.eql(['s', false, []]);
  });

  it('keeps a value that comes before its items, and a choice through a new label', async () => {
    const { button } = await render('<ns-pop-up-button id="button" aria-label="Size" value="b">');
    button.items = [{ label: 'A', value: '' }, { label: 'B', value: 'b' }, { label: 'C' }];
    expect(button.selectedItem.label).to.equal('B');
    button.value = '';
    expect(button.selectedItem.label).to.equal('A');
    button.value = 'C';
    button.selectedItem.label = 'D';
    await button.updateComplete;
    expect([button.value, partOf(button, 'label').textContent]).to.eql(['D', 'D']);
  });

  it('sends its action from the first responder, which may refuse it', async () => {
    const { button, field, medium } = await setUp('action="resize"');
    const sizes = [];
    addResponder(field, {
      resize: ({ value }) => sizes.push(value),
      validateMenuItem: () => !sizes.length,
    });
    await click(field);
    await click(button);
    await click(medium);
    await until(() => !button.isEnabled);
    expect([sizes, focused() === field]).to.eql([['m'], true]);
  });

  it('makes elements of only the rows in view, out of 10,000', async () => {
    const { button } = await render(
      '<p style="margin: 200px"><ns-pop-up-button id="button" aria-label="Item" value="Item 7000">',
    );
    button.items = numbered(10_000);
    await button.updateComplete;
    await click(button);
    expect(focusedLabel()).to.equal('Item 7000');
    expect(pointAt(focused()).y).to.be.closeTo(pointAt(button).y, 1);
    expect(button.menu.childElementCount).to.be.below(200);
    await press('ArrowDown', 'Enter');
    expect(button.value).to.equal('Item 7001');
  });
});
