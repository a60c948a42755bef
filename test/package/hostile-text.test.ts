import { expect } from '@open-wc/testing';
import { type } from '../support/input.js';
import { render, until } from '../support/page.js';
import '../../src/index.js';

const HOSTILE = '"><script>window.ran = true</script><iframe src="/x"></iframe>';

function* descendants(root) {
  for (const element of root.querySelectorAll('*')) {
    yield element;
    if (element.shadowRoot) yield* descendants(element.shadowRoot);
  }
}

describe('hostile labels, tooltips, image URLs and candidates', () => {
  it('stay text in every element', async () => {
    const page = await render(`
      <ns-window id="frame"><ns-drawer id="drawer" open></ns-drawer></ns-window>
      <ns-menu id="menu" tear-off><ns-menu-item id="item"></ns-menu-item></ns-menu>
      <ns-segmented-control><ns-segment id="segment"></ns-segment></ns-segmented-control>
      <ns-action-cell id="cell"></ns-action-cell>
      <ns-menu-search id="search" for="menu"></ns-menu-search><ns-shortcut-editor id="editor" for="menu"></ns-shortcut-editor>
      <ns-input-client id="client"><input id="field"></ns-input-client>`);
    const { frame, drawer, menu, item, segment, cell, search, editor, client, field, root } = page;
    for (const element of [frame, drawer, menu, item, segment, cell])
      Object.assign(element, { label: HOSTILE, title: HOSTILE });
    for (const element of [item, segment, cell])
      element.image = `javascript:window.ran = true;//${HOSTILE}`;
    client.inputMethod = {
      inputText: () => true,
      composedString: () => HOSTILE,
      candidates: () => [{ text: HOSTILE, annotation: HOSTILE }],
    };

    const shows = async (element) => {
      await until(
        () => element.shadowRoot?.textContent.includes(HOSTILE),
        `<${element.localName}> shows the text`,
      );
      expect(
        [...descendants(root)].filter((each) => each.matches('script, iframe')).length,
      ).to.equal(0);
    };
    field.focus();
    await type('a');
    for (const element of [client, frame, segment, cell, editor]) await shows(element);
    menu.popUp({ x: 0, y: 0 });
    await shows(item);
    search.show();
    await shows(search);
    expect(window.ran).to.equal(undefined);
  });
});
