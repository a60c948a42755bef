import { expect, nextFrame } from '@open-wc/testing';
import {
  Mod,
  click,
  devtools,
  itInChromium,
  press,
  pressOnLayout,
  type,
} from '../support/input.js';
import { focused, record, recordErrors, replace } from '../support/observe.js';
import { BAR, isInViewport, partOf, render, until } from '../support/page.js';
import { addResponder } from '../../src/index.js';
import { createShouter, setUp } from './set-up.js';

const FIELDS = {
  input: '<input id="field" aria-label="Text" value="one two">',
  textarea: '<textarea id="field" aria-label="Text">one two</textarea>',
  editable: '<div id="field" contenteditable role="textbox" aria-label="Text">one two</div>',
};
const textOf = (field) => (field.value ?? field.textContent).replaceAll('\u00a0', ' ');

function select(field, start, end) {
  if ('value' in field) field.setSelectionRange(start, end);
  else getSelection().setBaseAndExtent(field.firstChild, start, field.firstChild, end);
}

for (const [kind, markup] of Object.entries(FIELDS)) {
  describe(`composing in ${kind}`, () => {
    it('changes the value only on commit, at the caret, as one input event and one undo step', async () => {
      const { field, client } = await setUp(createShouter(), markup);
      select(field, 3, 3);
      await type('-');
      const inputs = record(field, 'input');
      await type('ab');
      expect([textOf(field), client.composedString, inputs]).to.eql(['one- two', 'ab', []]);
      await type('2');
      expect([textOf(field), inputs.length]).to.eql(['one-AB! two', 1]);
      // WebKitGTK leaves the key for Undo to the application.
      document.execCommand('undo');
      expect(textOf(field)).to.equal('one- two');
    });

    it('replaces a selection, leaves the caret after it, and gives it back on cancel', async () => {
      const { field } = await setUp(createShouter(), markup);
      select(field, 0, 3);
      await press('a', 'Escape', 'b', 'Enter', '-');
      expect(textOf(field)).to.equal('B- two');
    });

    it('commits on blur without taking focus back', async () => {
      const { field, other } = await setUp(createShouter(), markup);
      select(field, 3, 3);
      await type('ab');
      other.focus();
      expect([textOf(field), other.value, focused().id]).to.eql(['oneab two', '', 'other']);
    });

    it('draws marked text on the caret’s line, with candidates under it', async () => {
      const { field, client, root } = await setUp(createShouter(), markup);
      select(field, 3, 3);
      await type('ab');
      const [box, marked, list] = [
        field,
        partOf(client, 'marked'),
        partOf(client, 'candidates'),
      ].map((each) => each.getBoundingClientRect());
      expect(marked.x - box.x).to.be.within(15, 35);
      expect(marked.y - box.y).to.be.within(-2, 8);
      expect(list.y - marked.bottom).to.be.within(0, 10);
      await expect(root).to.be.accessible();
    });
  });
}

describe('an input client', () => {
  it('keeps the keys that it takes from the page, and lets Enter submit when nothing is composed', async () => {
    const { form, client } = await setUp(createShouter(), FIELDS.input);
    const keys = record(document, ['keydown', 'keyup'], ({ key }) => key);
    const submits = record(form, 'submit');
    const events = record(
      client,
      ['start', 'update', 'commit', 'cancel'].map((name) => `ns-composition-${name}`),
      (event) => event.type.slice(15) + (event.detail?.text ?? ''),
    );
    await press('a', 'Escape', 'b', 'Enter');
    expect([keys, submits]).to.eql([[], []]);
    expect(events).to.eql(['start', 'updatea', 'cancel', 'start', 'updateb', 'commitB']);
    await press('Enter');
    expect(submits.length).to.equal(1);
  });

  for (const [name, interrupt] of Object.entries({
    'a click elsewhere': () => click({ x: 600, y: 400 }),
    'a submit': ({ form }) => form.requestSubmit(),
    'a change of method': ({ client }) => (client.inputMethod = null),
    'its removal': ({ client }) => client.remove(),
  })) {
    it(`commits on ${name}`, async () => {
      const page = await setUp(createShouter());
      await type('ab');
      await interrupt(page);
      expect([page.field.value, page.client.composedString]).to.eql(['ab', '']);
    });
  }

  it('commits before a menu’s command runs', async () => {
    await render(BAR.replace('id="field"', ''));
    const { field } = await setUp(createShouter());
    const saved = [];
    addResponder(field, { save: () => saved.push(field.value) });
    await press('a', `${Mod}+s`);
    expect(saved).to.eql(['a']);
  });

  for (const attributes of ['type="password"', 'readonly']) {
    it(`stands aside for ${attributes}`, async () => {
      const { client } = await setUp(createShouter(), `<input id="field" ${attributes}>`);
      await type('ab');
      expect(client.composedString).to.equal('');
    });
  }

  itInChromium(
    'a system input method',
    'commits, then stands aside while a system method composes',
    async () => {
      const { field, client } = await setUp(createShouter());
      await type('a');
      await pressOnLayout({ key: 'k', code: 'KeyK', keyCode: 229 });
      await devtools('Input.imeSetComposition', { text: 'k', selectionStart: 1, selectionEnd: 1 });
      await devtools('Input.insertText', { text: 'ka' });
      expect([field.value, client.composedString]).to.eql(['aka', '']);
    },
  );

  it('respects maxlength without splitting a character', async () => {
    const { field } = await setUp(
      createShouter({ candidates: () => ['a😄😄'] }),
      '<input id="field" maxlength="4">',
    );
    await type('a1');
    expect(field.value).to.equal('a😄');
  });

  it('keeps what was typed when its method throws', async () => {
    const errors = recordErrors();
    const method = createShouter();
    const { field } = await setUp(method);
    await type('ab');
    method.inputText = method.commitComposition = () => {
      throw new Error('broken');
    };
    await type('c');
    expect([field.value, errors[0].message]).to.eql(['abc', 'broken']);
  });

  it('binds the standard selectors and a method’s own', async () => {
    const heard = [];
    await setUp(
      createShouter({
        keyBindings: { 'Ctrl+K': 'shout:' },
        didCommandBySelector: (selector) => heard.push(selector) > 0,
      }),
    );
    await press('Backspace', 'Shift+ArrowLeft', 'Tab', 'Shift+Tab', 'Control+k');
    expect(heard).to.eql([
      'deleteBackward',
      'moveLeftAndModifySelection',
      'insertTab',
      'insertBacktab',
      'shout',
    ]);
  });

  it('gives handleEvent keys and presses, with the field’s ranges', async () => {
    const heard = [];
    const handleEvent = ({ type }, client) =>
      heard.push([type, client.textBeforeCaret, client.selectedRange.length]) > 0;
    const { field } = await setUp({ handleEvent }, FIELDS.input);
    field.setSelectionRange(3, 5);
    await press('x');
    await click(field);
    expect(heard).to.eql([
      ['keydown', 'one', 2],
      ['pointerdown', 'one', 2],
    ]);
  });

  it('shows the text after the caret, and candidates on screen on line 50 of 5', async () => {
    const { field, client } = await setUp(
      createShouter(),
      `<textarea id="field" rows="5">${'line\n'.repeat(60)}</textarea>`,
    );
    field.setSelectionRange(49 * 5, 49 * 5);
    await type('ab');
    const marked = partOf(client, 'marked');
    const { top, bottom } = field.getBoundingClientRect();
    expect(marked.getBoundingClientRect().y).to.be.within(top, bottom - 10);
    expect(marked.parentNode.textContent).to.contain('\nabline\n');
    expect(isInViewport(partOf(client, 'candidates'))).to.be.true;
  });
});

describe('the candidate window', () => {
  it('pages, announces, and is chosen from by pointer without taking focus', async () => {
    const { field, client } = await setUp(createShouter());
    await press('a', 'PageDown', 'ArrowDown');
    expect(client.shadowRoot.querySelector('[role=status]').textContent).to.equal(
      `A${'!'.repeat(10)} loud, 11 of 12`,
    );
    const rows = client.shadowRoot.querySelectorAll('[role=option]');
    expect(rows.length).to.equal(3);
    await click(rows[0]);
    expect([field.value, focused().id, client.candidates]).to.eql([
      `A${'!'.repeat(9)}`,
      'field',
      [],
    ]);
  });

  it('scrolls where there is little room, clear of the marked text', async () => {
    const { client } = await setUp(createShouter());
    replace(visualViewport, 'height', 180);
    await press('a', 'ArrowUp', 'PageUp', ...Array(8).fill('ArrowDown'));
    const [marked, row] = ['marked', 'highlighted'].map((name) =>
      partOf(client, name).getBoundingClientRect(),
    );
    expect(row.y).to.be.within(marked.bottom, 180 - row.height);
  });

  it('drops a late answer, and keeps waiting keys in order', async () => {
    const answers = [];
    const { field, client } = await setUp(
      createShouter({ candidates: () => new Promise((resolve) => answers.push(resolve)) }),
    );
    await type('ab1-c');
    expect([field.value, client.composedString]).to.eql(['', 'ab']);
    answers[1](['new']);
    await until(() => client.composedString === 'c');
    answers[2](['newer']);
    answers[0](['old']);
    await nextFrame();
    expect([field.value, client.candidates]).to.eql(['new-', ['newer']]);
  });

  it('loses no waiting key when the answer never comes', async () => {
    const { field, other } = await setUp(
      createShouter({ candidates: () => new Promise(() => {}) }),
    );
    await type('a b');
    await click(other);
    expect(field.value).to.equal('a b');
  });
});
