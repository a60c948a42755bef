import '../../dist/segmented-control/index.js';
import { addResponder } from '../../dist/responder/index.js';
import { append } from './shared.js';

const DEPTH = 25;

/** A textarea deep in the page, under a toolbar whose segments all have a responder at `where`. */
export function prepare(count, where) {
  const actions = Array.from({ length: count }, (_, index) => `action${index}`);
  const segments = actions.map((action) => `<ns-segment action="${action}">A</ns-segment>`);
  const toolbar = append('<div></div>');
  for (let at = 0; at < count; at += 10) {
    toolbar.insertAdjacentHTML(
      'beforeend',
      `<ns-segmented-control tracking-mode="select-any">${segments.slice(at, at + 10).join('')}</ns-segmented-control>`,
    );
  }
  const outer = append(`${'<div>'.repeat(DEPTH)}<textarea></textarea>${'</div>'.repeat(DEPTH)}`);
  const field = outer.querySelector('textarea');
  window.validations = 0;
  addResponder(
    { field, document }[where],
    Object.fromEntries([
      ...actions.map((action) => [action, () => {}]),
      ['validateMenuItem', () => ++window.validations > 0],
    ]),
  );
  field.focus();
}
