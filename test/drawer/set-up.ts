import { oneEvent } from '@open-wc/testing';
import '../../src/index.js';
import { record } from '../support/observe.js';
import { partOf, render } from '../support/page.js';

const STEPS = ['should-open', 'should-close', 'will-open', 'did-open', 'will-close', 'did-close'];

/** A 300 by 200 parent at 250, 150, a drawer for it, and the log of the drawer's events. */
export async function setUp(
  attributes = '',
  content = '<input id="inner" aria-label="Inner" style="width: 70px">',
) {
  const page = await render(`
    <div id="parent" style="position: absolute; left: 250px; top: 150px; width: 300px; height: 200px"><input id="field" aria-label="Field"></div>
    <ns-drawer id="drawer" for="parent" ${attributes} content-size="100">${content}</ns-drawer>
    <button id="after">After</button>`);
  const types = STEPS.map((step) => `ns-drawer-${step}`);
  return {
    ...page,
    log: record(page.drawer, types, ({ type }) => type.slice('ns-drawer-'.length)),
  };
}

export const opened = (drawer) => oneEvent(drawer, 'ns-drawer-did-open');
export const closed = (drawer) => oneEvent(drawer, 'ns-drawer-did-close');

export function boxOf(drawer) {
  const { x, y, width, height } = partOf(drawer, 'panel').getBoundingClientRect();
  return [x, y, width, height].map(Math.round).join(' ');
}
