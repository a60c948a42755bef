import { expect } from '@open-wc/testing';
import { Mod, click, drag, press } from '../support/input.js';
import { focused, record } from '../support/observe.js';
import { choose, partOf, render, until } from '../support/page.js';
import { addResponder, requestValidation } from '../../src/index.js';

const VIEWS = `<ns-segment id="a" value="a" tag="7">A</ns-segment><ns-segment id="b" value="b">B</ns-segment><ns-segment id="c" value="c">C</ns-segment>`;
const control = (attributes = '', segments = VIEWS) =>
  `<ns-segmented-control id="control" aria-label="View" ${attributes}>${segments}</ns-segmented-control>`;

describe('a segmented control', () => {
  it('selects one on a click, and tells of the user’s changes alone', async () => {
    const { control: view, b } = await render(control('value="a"'));
    const events = record(view, ['input', 'change'], (event) => `${event.type} ${view.value}`);
    await click(b);
    await click(b);
    view.value = 'c';
    view.selectedSegment = 0;
    expect(events).to.eql(['input b', 'change b']);
    expect([view.value, b.selected]).to.eql(['a', false]);
  });

  it('toggles any, and names the latest as selected', async () => {
    const { control: view, a, c } = await render(control('tracking-mode="select-any"'));
    await choose(c, a);
    expect([view.values, view.selectedSegment]).to.eql([['a', 'c'], 0]);
    await click(a);
    expect([view.values, view.selectedSegment, c.ariaPressed]).to.eql([['c'], 2, 'true']);
  });

  it('does nothing when the press is released elsewhere', async () => {
    const { control: view, b } = await render(control('value="a"'));
    await drag(b, { x: 400, y: 300 });
    expect(view.value).to.equal('a');
  });

  it('takes its value before or after its segments, and keeps it when they are replaced', async () => {
    const { root } = await render('');
    const view = Object.assign(document.createElement('ns-segmented-control'), { value: 'b' });
    root.append(view);
    expect(view.value).to.equal('b');
    view.innerHTML = VIEWS;
    expect(view.selectedSegment).to.equal(1);
    await view.updateComplete;
    await click(view.segments[2]);
    view.innerHTML = VIEWS;
    expect(view.value).to.equal('c');
    // A list with no keys patches values in place.
    view.segments.forEach((segment, at) => (segment.value = 'cab'[at]));
    expect([view.value, view.selectedSegment]).to.eql(['c', 0]);
  });

  it('keeps a value that was set before it was defined, over its attribute', async () => {
    const { root } = await render('');
    const early = new DOMParser().parseFromString(control('value="a"'), 'text/html').body
      .firstChild;
    early.value = 'b';
    root.append(early);
    expect(early.selectedSegment).to.equal(1);
  });

  it('skips a segment that CSS hides, and shortens long labels before short ones', async () => {
    const { control: view, a, b, c } = await render(control('value="a" style="width: 150px"'));
    const { offsetWidth } = partOf(a, 'label');
    b.style.display = 'none';
    c.label = 'Long '.repeat(20);
    view.focus();
    await press('ArrowRight');
    expect([view.value, partOf(a, 'label').offsetWidth]).to.eql(['c', offsetWidth]);
  });

  it('has AppKit’s indexed methods, which refuse an index out of range', async () => {
    const { control: view } = await render(control());
    const menu = document.createElement('ns-menu');
    const samples = {
      Label: 'Z',
      Image: '/demo/icon.svg',
      ImageScaling: 'none',
      Width: 80,
      Menu: menu,
      ToolTip: 'Tip',
      Tag: 3,
    };
    for (const [name, value] of Object.entries(samples)) {
      const get = (index) => view[`${name[0].toLowerCase()}${name.slice(1)}ForSegment`](index);
      view[`set${name}`](value, 1);
      expect(get(1) === value, name).to.be.true;
      expect(() => view[`set${name}`](value, 3)).to.throw(RangeError, /3.*0 to 2/);
      expect(() => get(-1)).to.throw(RangeError);
    }
    view.setEnabled(false, 2);
    view.setSelected(true, 1);
    expect(() => (view.selectedSegment = 3)).to.throw(RangeError);
    expect([view.isEnabledForSegment(2), view.isSelectedForSegment(1)]).to.eql([false, true]);
    expect([view.selectSegmentWithTag(99), view.selectSegmentWithTag(7), view.value]).to.eql([
      false,
      true,
      'a',
    ]);
    view.segmentCount = 5;
    expect(view.children.length).to.equal(5);
    view.segmentCount = 0;
    expect(() => (view.segmentCount = -1)).to.throw(RangeError);
    expect(view.selectedSegment).to.equal(-1);
  });

  it('fixes a width, and truncates what does not fit', async () => {
    const long = 'Long '.repeat(30);
    const {
      control: view,
      a,
      b,
    } = await render(
      control(
        'style="width: 200px"',
        `<ns-segment id="a" width="90">${long}</ns-segment><ns-segment id="b">${long}</ns-segment>`,
      ),
    );
    expect([view.offsetWidth, a.offsetWidth]).to.eql([200, 90]);
    expect(partOf(b, 'label').scrollWidth).to.be.above(b.offsetWidth);
    expect(view.labelForSegment(1)).to.equal(long.trim());
  });

  it('has five looks among its named styles, and picks one by where it sits', async () => {
    const { control: view, a, root } = await render(control());
    const look = async (style) => {
      view.segmentStyle = style;
      await view.updateComplete;
      const { background, borderRadius, boxShadow, gap } = getComputedStyle(partOf(view, 'track'));
      return [background, borderRadius, boxShadow, gap, getComputedStyle(a).boxShadow].join();
    };
    const looks = {};
    for (const style of [
      'rounded',
      'round-rect',
      'textured-square',
      'small-square',
      'separated',
      'textured-rounded',
      'capsule',
    ])
      looks[style] = await look(style);
    expect(new Set(Object.values(looks)).size).to.equal(5);
    expect(await look('automatic')).to.equal(looks.rounded);
    root.role = 'toolbar';
    root.append(view);
    expect(await look('automatic')).to.equal(looks['textured-square']);
  });

  it('is one tab stop, whose arrows skip what is disabled and follow the direction', async () => {
    const {
      control: view,
      first,
      last,
      b,
    } = await render(`<input id="first">${control('value="c" dir="rtl"')}<input id="last">`);
    b.disabled = true;
    first.focus();
    await press('Tab');
    expect(focused().id).to.equal('c');
    await press('ArrowRight');
    expect([focused().id, view.value]).to.eql(['a', 'a']);
    await press('End', 'ArrowDown', 'Tab');
    expect([view.value, focused().id]).to.eql(['a', last.id]);
  });

  it('moves among toggles without changing them, until Space', async () => {
    const { control: view } = await render(control('tracking-mode="select-any"'));
    view.focus();
    await press('ArrowRight', 'Space', 'ArrowRight');
    expect(view.values).to.eql(['b']);
  });

  for (const [mode, roles] of [
    ['select-one', 'radiogroup radio'],
    ['select-any', 'toolbar button'],
    ['momentary', 'toolbar button'],
  ]) {
    it(`is accessible as ${mode}`, async () => {
      const icon = '<ns-segment aria-label="Icon" image="/demo/icon.svg"></ns-segment>';
      const { control: view, a } = await render(
        control(`tracking-mode="${mode}" value="a"`, VIEWS + icon),
      );
      expect(`${view.role} ${a.role}`).to.equal(roles);
      await expect(view).to.be.accessible();
    });
  }
});

describe('a segmented control in a form', () => {
  const entries = (form) => [...new FormData(form)].join(' ');

  it('submits, resets and restores', async () => {
    const {
      form,
      control: view,
      c,
    } = await render(`<form id="form">${control('name="view" value="b"')}</form>`);
    await click(c);
    expect(entries(form)).to.equal('view,c');
    form.reset();
    expect(entries(form)).to.equal('view,b');
    view.trackingMode = 'select-any';
    view.formStateRestoreCallback('["a","c"]');
    expect(entries(form)).to.equal('view,a view,c');
  });

  it('resets to the segments that are marked selected', async () => {
    const { form, control: view } = await render(
      `<form id="form">${control('', VIEWS.replace('id="c"', 'selected'))}</form>`,
    );
    view.value = 'a';
    form.reset();
    expect(view.value).to.equal('c');
  });

  it('blocks a submit while required and empty', async () => {
    const { form, a } = await render(`<form id="form">${control('required')}</form>`);
    const submits = record(form, 'submit', (event) => event.preventDefault());
    form.requestSubmit();
    expect([submits.length, focused().id]).to.eql([0, 'a']);
    await click(a);
    form.requestSubmit();
    expect(submits.length).to.equal(1);
  });

  it('is disabled by its fieldset, and focused by its label', async () => {
    const {
      set,
      label,
      control: view,
      b,
    } = await render(
      `<fieldset id="set" disabled><label id="label" for="control">View</label>${control()}</fieldset>`,
    );
    await click(b);
    expect([view.value, b.ariaDisabled, view.querySelector('[tabindex="0"]')]).to.eql([
      '',
      'true',
      null,
    ]);
    set.disabled = false;
    await click(label);
    expect([focused().id, view.value]).to.eql(['a', '']);
  });
});

describe('segments with actions', () => {
  const TOOLBAR = `<textarea id="field">text</textarea><input id="other">${control(
    'tracking-mode="select-any"',
    '<ns-segment id="bold" action="bold">B</ns-segment><ns-segment id="copy" action="copy">C</ns-segment>',
  )}`;

  it('follow focus, the selection and the app’s state, and leave focus where it is', async () => {
    const { field, other, bold, copy } = await render(TOOLBAR);
    let isBold = false;
    addResponder(field, {
      bold: () => (isBold = !isBold),
      validateUserInterfaceItem: (item) => void (item.state = isBold ? 'on' : 'off'),
    });
    field.focus();
    await until(() => bold.isEnabled && !copy.isEnabled);
    await press(`${Mod}+a`);
    await until(() => copy.isEnabled);
    await click(bold);
    expect([isBold, bold.selected, focused().id, field.selectionEnd]).to.eql([
      true,
      true,
      'field',
      4,
    ]);
    isBold = false;
    requestValidation();
    await until(() => bold.ariaPressed === 'false');
    other.focus();
    await until(() => bold.ariaDisabled === 'true');
  });

  it('let the control’s action see the new selection', async () => {
    const { root, control: view, b } = await render(control('action="show"'));
    const seen = [];
    addResponder(root, { show: (sender) => seen.push(sender.value) });
    await click(b);
    view.focus();
    await press('ArrowRight');
    expect(seen).to.eql(['b', 'c']);
  });

  it('speak for their own window while another is key', async () => {
    const window = (id) =>
      `<ns-window id="${id}"><ns-segmented-control slot="toolbar"><ns-segment action="bold">B</ns-segment></ns-segmented-control><input></ns-window>`;
    const { one, two } = await render(window('one') + window('two'));
    addResponder(one, { bold() {}, validateMenuItem: (item) => void (item.state = 'on') });
    one.makeKeyWindow();
    await until(() => one.querySelector('ns-segment').selected);
    expect(two.querySelector('ns-segment').isEnabled).to.be.false;
  });
});
