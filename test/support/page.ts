import { fixture, waitUntil } from '@open-wc/testing';
import { click } from './input.js';
import { focused } from './observe.js';

/** Renders markup, and returns its elements by id. */
export async function render(markup) {
  const root = await fixture(`<div>${markup}</div>`);
  await Promise.all([...root.querySelectorAll('*')].map((element) => element.updateComplete));
  return {
    root,
    ...Object.fromEntries([...root.querySelectorAll('[id]')].map((el) => [el.id, el])),
  };
}

export const until = (test, message = `${test}`) =>
  waitUntil(test, message, { interval: 10, timeout: 5000 });

export const numbered = (count, extra = () => ({})) =>
  Array.from({ length: count }, (_, index) => ({ label: `Item ${index}`, ...extra(index) }));

export const labels = (menu) => menu.itemArray.map((item) => item.label);
export const focusedLabel = () => focused().label;
export const isOnScreen = (element) => element.checkVisibility({ visibilityProperty: true });
export const shownLabels = (menu) =>
  [...menu.children]
    .filter(isOnScreen)
    .sort((a, b) => a.getBoundingClientRect().y - b.getBoundingClientRect().y)
    .map((item) => item.label);
export const partOf = (element, name) => element.shadowRoot.querySelector(`[part~=${name}]`);

/** Clicks each item in turn. */
export async function choose(...items) {
  for (const item of items) await click(item);
}

export function isInViewport(element) {
  const { left, top, right, bottom } = element.getBoundingClientRect();
  return left >= 0 && top >= 0 && right <= innerWidth && bottom <= innerHeight;
}

export const BAR = `
  <ns-menu-bar id="bar">
    <ns-menu-item id="file" label="File" mnemonic-location="0"><ns-menu id="fileMenu">
      <ns-menu-item id="create" label="New"></ns-menu-item>
      <ns-menu-item id="recent" label="Recent"><ns-menu id="recentMenu">
        <ns-menu-item id="one" label="One"></ns-menu-item>
        <ns-menu-item id="two" label="Two"></ns-menu-item>
        <ns-menu-item id="three" label="Three"></ns-menu-item>
      </ns-menu></ns-menu-item>
      <ns-menu-item id="save" label="Save" action="save" shortcut="Mod+S" mnemonic-location="1"></ns-menu-item>
      <ns-menu-item separator></ns-menu-item>
      <ns-menu-item id="print" label="Print" action="print" shortcut="Mod+P"></ns-menu-item>
    </ns-menu></ns-menu-item>
    <ns-menu-item id="edit" label="Edit"><ns-menu id="editMenu">
      <ns-menu-item id="undo" label="Undo" action="undo" shortcut="Mod+Z"></ns-menu-item>
      <ns-menu-item id="redo" label="Redo" action="redo" shortcut="Mod+Shift+Z"></ns-menu-item>
      <ns-menu-item id="cut" label="Cut" action="cut" shortcut="Mod+X"></ns-menu-item>
      <ns-menu-item id="copy" label="Copy" action="copy" shortcut="Mod+C"></ns-menu-item>
      <ns-menu-item id="paste" label="Paste" action="paste" shortcut="Mod+V"></ns-menu-item>
      <ns-menu-item id="erase" label="Delete" action="delete"></ns-menu-item>
      <ns-menu-item id="selectAll" label="Select All" action="selectAll" shortcut="Mod+A"></ns-menu-item>
    </ns-menu></ns-menu-item>
    <ns-menu-item id="view" label="View"><ns-menu id="viewMenu">
      <ns-menu-item header label="Show"></ns-menu-item>
      <ns-menu-item id="ruler" label="Ruler" type="checkbox"></ns-menu-item>
      <ns-menu-item separator></ns-menu-item>
      <ns-menu-item id="icons" label="Icons" type="radio" state="on"></ns-menu-item>
      <ns-menu-item id="list" label="List" type="radio"></ns-menu-item>
      <ns-menu-item separator></ns-menu-item>
      <ns-menu-item id="light" label="Light" type="radio" state="on"></ns-menu-item>
    </ns-menu></ns-menu-item>
  </ns-menu-bar>
  <textarea id="field" aria-label="Text"></textarea>`;
