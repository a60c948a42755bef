import { expect } from '@open-wc/testing';
import { addResponder, NSMenuItem } from '../../src/index.js';
import { click, press } from '../support/input.js';
import { afterTest, recordWarnings } from '../support/observe.js';
import { BAR, labels, numbered, partOf, render, until } from '../support/page.js';

const segments = (count, extra = '') =>
  Array.from({ length: count }, (_, at) => `<ns-segment ${extra}>${at + 1}</ns-segment>`).join('');

describe('segments', () => {
  for (const count of [52, 1000]) {
    it(`arrive by innerHTML, ${count} at once`, async () => {
      const { root } = await render('');
      root.innerHTML = `<ns-segmented-control name="n" value="${count}">${segments(count, 'tag="1"')}</ns-segmented-control>`;
      const control = root.firstChild;
      await control.updateComplete;
      expect([control.segmentCount, control.selectedSegment]).to.eql([count, count - 1]);
    });
  }

  it('stay selected when they are relabelled', async () => {
    const { form, control } = await render(
      `<form id="form"><ns-segmented-control id="control" name="n">${segments(3)}</ns-segmented-control></form>`,
    );
    await click(control.segments[2]);
    ['2', '3', '4'].forEach((label, at) => control.setLabel(label, at));
    expect([new FormData(form).get('n'), control.selectedSegment]).to.eql(['4', 2]);
  });

  it('follow their value when a template reuses them', async () => {
    const { control } = await render(
      `<ns-segmented-control id="control" value="b"><ns-segment value="a"></ns-segment><ns-segment value="b"></ns-segment></ns-segmented-control>`,
    );
    ['b', 'c'].forEach((value, at) => (control.segments[at].value = value));
    expect([control.value, control.selectedSegment]).to.eql(['b', 0]);
  });

  it('can have an empty value', async () => {
    const { form, control } = await render(`
      <form id="form"><ns-segmented-control id="control" name="n" value="new">
        <ns-segment value="">All</ns-segment><ns-segment value="new">New</ns-segment>
      </ns-segmented-control></form>`);
    control.addEventListener('change', ({ target: { value } }) => (control.value = value));
    await click(control.segments[0]);
    expect([control.selectedSegment, new FormData(form).get('n')]).to.eql([0, '']);
    control.value = null;
    expect(control.selectedSegment).to.equal(-1);
  });

  it('are not all visited for each label', async () => {
    const { control } = await render(
      `<ns-segmented-control id="control" value="1">${segments(200)}</ns-segmented-control>`,
    );
    let visits = 0;
    Object.defineProperty(control.segments[100], 'selected', { get: () => void visits++ });
    for (let at = 0; at < 200; at++) control.setLabel(`L${at}`, at);
    expect(visits).to.be.below(10);
  });
});

describe('a menu of items', () => {
  it('stores an element target as its id, and refuses what would come back dead', async () => {
    const { menu, canvas } = await render('<ns-menu id="menu"></ns-menu><canvas id="canvas">');
    menu.items = [{ label: 'A', items: [{ label: 'B', target: canvas }] }];
    expect(JSON.parse(JSON.stringify(menu.items))[0].items[0].target).to.equal('canvas');
    canvas.removeAttribute('id');
    expect(() => JSON.stringify(menu.items)).to.throw(TypeError, /"B".*id/);
    menu.items = [{ label: 'C', delegate: { menuNeedsUpdate() {} } }];
    expect(() => JSON.stringify(menu.items)).to.throw(TypeError, /"C".*delegate/);
  });

  it('takes DOM calls where they say, among entries that are not elements yet', async () => {
    const { menu } = await render('<ns-menu id="menu"></ns-menu>');
    menu.items = numbered(5);
    const [fourth, second] = [3, 1].map((at) => menu.itemAtIndex(at));
    const item = (label) => new NSMenuItem(label);
    second.before(item('before'));
    second.after(item('after'));
    expect(menu.numberOfItems).to.equal(7);
    fourth.replaceWith(item('instead'));
    menu.prepend(item('first'));
    menu.append(item('last'));
    expect(labels(menu).join()).to.equal(
      'first,Item 0,before,Item 1,after,Item 2,instead,Item 4,last',
    );
    menu.itemAtIndex(1).before(second);
    expect(labels(menu).slice(0, 4)).to.eql(['first', 'Item 1', 'Item 0', 'before']);
  });

  it('names `label` for an entry that would be blank', async () => {
    const { menu } = await render('<ns-menu id="menu"></ns-menu>');
    const warnings = recordWarnings();
    menu.items = [{ title: 'Save' }, { title: 'Open' }];
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.match(/items\[0\].*label.*title/);
    expect(() => (menu.items = [Promise.resolve({})])).to.throw(TypeError, 'label');
  });
});

describe("a user's shortcuts", () => {
  const file = (shortcuts, version = 1) => JSON.stringify({ version, shortcuts });

  async function editorFor(root, store) {
    const editor = Object.assign(document.createElement('ns-shortcut-editor'), { store });
    root.append(editor);
    await editor.updateComplete;
    return editor;
  }

  function storeOf(text = null) {
    const store = { text, getItem: () => store.text, setItem: (_, value) => (store.text = value) };
    return store;
  }

  it('last for the page when storage is full, whichever editor made them', async () => {
    const { root, save } = await render(BAR);
    const store = storeOf();
    store.setItem = () => {
      throw new Error('Full.');
    };
    const first = await editorFor(root, store);
    await first.importShortcuts(file({ '#save': 'F2' }));
    first.remove();
    const second = await editorFor(root, store);
    expect(save.userKeyEquivalent).to.equal('F2');
    expect(partOf(second, 'status').textContent).to.contain('blocked or full');
  });

  it('are read again when the page comes back', async () => {
    const { root, save } = await render(BAR);
    const store = storeOf();
    await editorFor(root, store);
    store.text = file({ '#save': 'F3' });
    dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true }));
    expect(save.userKeyEquivalent).to.equal('F3');
  });

  it('replace junk in storage only when the user says so', async () => {
    const { root } = await render(BAR);
    const store = storeOf('junk');
    const editor = await editorFor(root, store);
    await editor.importShortcuts(file({ '#save': 'F2' }));
    await editor.updateComplete;
    expect(store.text).to.equal('junk');
    [...editor.shadowRoot.querySelectorAll('footer button')].at(-1).focus();
    await press('Enter');
    expect(JSON.parse(store.text).shortcuts).to.eql({ '#save': 'F2' });
  });

  it('import a decomposed accent, and name a version that is text', async () => {
    const { root, save } = await render(BAR);
    const editor = await editorFor(root, storeOf());
    await editor.importShortcuts(file({ '#save': 'Alt+E\u0301' }));
    expect(save.userKeyEquivalent).to.equal('é');
    const error = await editor.importShortcuts(file({}, '1')).catch((each) => each);
    expect(error.message).to.match(/version is "1"/);
  });

  it('are not drawn again for a key in another field', async () => {
    const { root, field, save } = await render(`${BAR}<ns-action-cell id="cell" action="go">`);
    const editor = await editorFor(root, storeOf());
    let validations = 0;
    afterTest(addResponder(field, { go() {}, validateMenuItem: () => ++validations }));
    await click(field);
    await until(() => validations);
    await new Promise(requestAnimationFrame);
    await new Promise(requestAnimationFrame);
    let updates = 0;
    editor.addController({ hostUpdated: () => updates++ });
    validations = 0;
    await press('a');
    await until(() => validations);
    expect(updates).to.equal(0);
    save.label = 'Keep';
    await editor.updateComplete;
    expect(partOf(editor, 'list').textContent).to.contain('Keep');
  });
});
