import { expect } from '@open-wc/testing';
import { Mod, click, mouseDown, mouseUp, moveTo, press, type } from '../support/input.js';
import { focused, record } from '../support/observe.js';
import { partOf, render, until } from '../support/page.js';
import { scanNumber } from '../../src/action-cell/scan-number.js';
import { addResponder } from '../../src/index.js';

async function setUp(attributes) {
  const page = await render(
    `<form id="form"><textarea id="text" aria-label="Text"></textarea><ns-action-cell id="cell" name="n" label="Size" ${attributes}></ns-action-cell></form>`,
  );
  const sent = [];
  const responder = { apply: (sender) => sent.push(sender.objectValue) };
  return { ...page, sent, responder, field: partOf(page.cell, 'field') };
}

async function retype(cell, text) {
  cell.focus();
  await press(`${Mod}+a`);
  await type(text);
}

describe('an action cell as a button', () => {
  it('highlights while pressed, and sends only when released inside', async () => {
    const { cell, text, sent, responder } = await setUp('action="apply"');
    addResponder(text, responder);
    text.focus();
    await moveTo(cell);
    await mouseDown();
    expect(cell.matches(':state(highlighted)')).to.be.true;
    await moveTo({ x: 500, y: 300 });
    expect(cell.matches(':state(highlighted)')).to.be.false;
    await mouseUp();
    expect(sent.length).to.equal(0);
    await click(cell);
    expect([sent.length, focused().id]).to.eql([1, 'text']);
    await press('Tab', 'Space', 'Enter');
    expect(sent.length).to.equal(3);
    await expect(cell).to.be.accessible();
  });

  it('is disabled while nothing answers, and takes its state and label from its validator', async () => {
    const { cell, root } = await setUp('action="apply"');
    const clicks = record(cell, 'click');
    await click(cell);
    expect([cell.ariaDisabled, clicks]).to.eql(['true', []]);
    addResponder(root, {
      apply() {},
      validateUserInterfaceItem: (item) => void Object.assign(item, { state: 'on', label: 'On' }),
    });
    await until(() => cell.ariaPressed === 'true' && !cell.ariaDisabled);
    expect(partOf(cell, 'label').textContent).to.equal('On');
  });

  it('is bezeled or bordered, never both, and knows its view', async () => {
    const { cell, form, root } = await setUp('bezeled');
    cell.bordered = true;
    expect([cell.bezeled, cell.controlView === form]).to.eql([false, true]);
    Object.assign(cell, { bezeled: true, controlView: root });
    expect([cell.bordered, cell.controlView === root]).to.eql([false, true]);
    expect(cell.cloneNode().controlView).to.equal(null);
  });
});

describe('an action cell’s value', () => {
  it('converts among types, and is 0 when it cannot be scanned', async () => {
    const { cell } = await setUp('lang="en"');
    const read = (value) => {
      cell.objectValue = value;
      return [cell.stringValue, cell.doubleValue, cell.integerValue, cell.intValue];
    };
    expect(read('-12.75 kg')).to.eql(['-12.75 kg', -12.75, -12, -12]);
    expect(read(2 ** 40)).to.eql(['1099511627776', 2 ** 40, 2 ** 40, 2 ** 31 - 1]);
    for (const value of [null, {}, Object.create(null)]) expect(read(value)).to.eql(['', 0, 0, 0]);
    expect(read('abc')).to.eql(['abc', 0, 0, 0]);
    cell.floatValue = 0.1;
    expect([cell.floatValue, cell.stringValue]).to.eql([Math.fround(0.1), '0.1']);
  });

  it('shows as its floating-point format or its formatter says', async () => {
    const { cell } = await setUp('lang="en" value="1234.5678"');
    cell.setFloatingPointFormat(false, 4, 2);
    expect(cell.stringValue).to.equal('1234.57');
    cell.setFloatingPointFormat(true, 2, 3);
    expect(cell.stringValue).to.equal('1234.6');
    expect(() => cell.setFloatingPointFormat(true, -1, 2)).to.throw(RangeError, '-1');
    cell.formatter = new Intl.NumberFormat('en', { style: 'currency', currency: 'USD' });
    expect([cell.stringValue, cell.value]).to.eql(['$1,234.57', '1234.5678']);
  });

  for (const [locale, text, value] of [
    ['de', '1,5', 1.5],
    ['de', '1.234,5', 1234.5],
    ['de', '1.5', 1.5],
    ['de', '0.125', 0.125],
    ['fr', '1 234', 1234],
    ['fr', '1\u202f234,5', 1234.5],
    ['en', '1,234', 1234],
    ['en', '1,5', 1.5],
    ['en-IN', '12,34,567', 1234567],
    ['de-CH', '1’234.5', 1234.5],
    ['ja', '－１２．５', -12.5],
    ['ar-EG', '١٢٫٥', 12.5],
    ['sv', '−3', -3],
    ['en', '.5e3', 500],
  ]) {
    it(`reads ${text} in ${locale}`, () => expect(scanNumber(text, locale)).to.eql([value, '']));
  }
});

describe('an editable action cell', () => {
  it('validates the edit when read, and sends on Enter to what had focus before', async () => {
    const { cell, text, sent, responder, field, form } = await setUp(
      'editable lang="de" value="1" action="apply"',
    );
    addResponder(text, responder);
    text.focus();
    await until(() => !field.disabled);
    const changes = record(cell, 'change');
    await retype(cell, '1,50');
    expect([cell.doubleValue, field.value, new FormData(form).get('n')]).to.eql([
      1.5,
      '1,50',
      '1.5',
    ]);
    await press('Enter');
    expect([sent, changes.length, field.value]).to.eql([[1.5], 1, '1,5']);
    await expect(cell).to.be.accessible();
  });

  for (const [name, discard] of Object.entries({
    alignment: (cell) => (cell.alignment = 'right'),
    disabled: (cell) => (cell.disabled = true),
    setFloatingPointFormat: (cell) => cell.setFloatingPointFormat(true, 2, 2),
    objectValue: (cell) => (cell.objectValue = 5),
    Escape: () => press('Escape'),
  })) {
    it(`discards the edit on ${name}`, async () => {
      const { cell, field } = await setUp('editable value="5"');
      await retype(cell, '77');
      await discard(cell);
      await cell.updateComplete;
      expect([cell.intValue, field.value]).to.eql([5, '5']);
    });
  }

  it('reads numbers again after a typo', async () => {
    const { cell, form } = await setUp('editable lang="de" value="1"');
    const submits = record(form, 'submit', (event) => event.preventDefault());
    for (const text of ['x', '1,5']) {
      await retype(cell, text);
      await press('Enter');
    }
    expect([cell.objectValue, submits.length]).to.eql([1.5, 2]);
  });

  it('keeps text that its formatter refuses, and sends nothing until it is mended', async () => {
    const { cell, field, root, sent, responder, form } = await setUp(
      'editable value="0.5" action="apply"',
    );
    addResponder(root, responder);
    cell.formatter = new Intl.NumberFormat('en', { style: 'percent' });
    await until(() => !field.disabled);
    await retype(cell, 'half');
    await press('Enter');
    expect([sent, field.value, cell.objectValue, form.checkValidity()]).to.eql([
      [],
      'half',
      0.5,
      false,
    ]);
    await retype(cell, '1.1%');
    await press('Enter');
    expect([sent, form.checkValidity()]).to.eql([[0.011], true]);
  });

  it('is undisturbed by a two-way binding, and is required and reset as an input is', async () => {
    const { cell, field, form } = await setUp('editable required lang="de" value="2"');
    cell.addEventListener('input', () => Object.assign(cell, { value: cell.value }));
    await retype(cell, '3,05');
    expect(field.value).to.equal('3,05');
    await press(`${Mod}+a`, 'Backspace');
    expect(cell.validity.valueMissing).to.be.true;
    form.reset();
    expect([cell.value, cell.checkValidity()]).to.eql(['2', true]);
  });
});
