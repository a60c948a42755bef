import '../../dist/menu/index.js';
import '../../dist/menu-search/index.js';
import { addResponder } from '../../dist/responder/index.js';
import { append, categories } from './shared.js';

let search;

export function open() {
  addResponder(document, { run() {} });
  append('<ns-menu id="menu"></ns-menu>').items = categories();
  search = append('<ns-menu-search for="menu"></ns-menu-search>');
  search.show();
}

export const first = () => search.shadowRoot.querySelector('[role=option]').textContent;
