import '../../src/index.js';
import { render } from '../support/page.js';

/** A method that marks lower-case letters and offers them in capitals. */
export function createShouter(overrides = {}) {
  let typed = '';
  const mark = (text, client) => {
    client.setMarkedText((typed = text));
    return true;
  };
  return {
    inputText: (text, client) => /[a-z]/.test(text) && mark(typed + text, client),
    didCommandBySelector: (selector, client) =>
      !!typed && selector === 'cancelOperation' && mark('', client),
    candidates: () =>
      Array.from({ length: 12 }, (_, at) => ({
        text: typed.toUpperCase() + '!'.repeat(at),
        annotation: 'loud',
      })),
    commitComposition(client) {
      client.insertText(typed);
      typed = '';
    },
    ...overrides,
  };
}

export async function setUp(method, field = '<textarea id="field" aria-label="Text"></textarea>') {
  const page = await render(
    `<form id="form"><ns-input-client id="client">${field}</ns-input-client></form><input id="other" aria-label="Other">`,
  );
  page.form.addEventListener('submit', (event) => event.preventDefault());
  page.client.inputMethod = method;
  page.field.focus();
  return page;
}
