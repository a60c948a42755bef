import { addResponder, defineCommands } from '../../src/index.js';
import { afterTest } from '../support/observe.js';

/** Defines commands until the test ends, with a responder that logs each. Returns the log. */
export function define(definitions, node = document, methods = {}) {
  const ran = [];
  const logging = Object.keys(definitions).map((action) => [action, () => ran.push(action)]);
  afterTest(defineCommands(definitions));
  afterTest(addResponder(node, { ...Object.fromEntries(logging), ...methods }));
  return ran;
}

export const ICON = '/demo/icon.svg';

export const noticeText = () =>
  document.body.lastElementChild.shadowRoot?.querySelector('[role=alert]')?.textContent;
