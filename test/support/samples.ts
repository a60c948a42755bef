/** A small use of each element, and how to put it to work from code. */
export const SAMPLES = {
  'ns-menu': {
    markup: `<input id="view" aria-label="Name"><ns-menu for="view" tear-off><ns-menu-item label="A" action="a" state="on" indentation-level="1"></ns-menu-item></ns-menu>`,
    open: (menu) => menu.popUp({ x: 0, y: 0, highlight: 'first' }),
  },
  'ns-menu-bar': {
    markup: `<ns-menu-bar><ns-menu-item label="File"><ns-menu><ns-menu-item label="A" shortcut="Mod+K"></ns-menu-item></ns-menu></ns-menu-item></ns-menu-bar>`,
    open: (bar) => bar.itemAtIndex(0).click(),
  },
  'ns-segmented-control': {
    markup: `<ns-segmented-control value="A"><ns-segment>A</ns-segment><ns-segment width="40">B</ns-segment></ns-segmented-control>`,
    open: (control) => control.segments[1].click(),
  },
  'ns-action-cell': {
    markup: `<ns-action-cell label="A" value="1" font="12px serif" editable></ns-action-cell>`,
    open: (cell) => cell.focus(),
  },
  'ns-drawer': {
    markup: `<section>Parent<ns-drawer grip placement="push"><input aria-label="Name"></ns-drawer></section>`,
    open: (drawer) => drawer.show(),
  },
  'ns-input-client': {
    markup: `<ns-input-client><input aria-label="Name"></ns-input-client>`,
    open(client) {
      client.inputMethod = {
        inputText: () => true,
        composedString: () => 'a',
        candidates: () => ['A'],
      };
      const { KeyboardEvent } = client.ownerDocument.defaultView;
      client.firstChild.dispatchEvent(new KeyboardEvent('keydown', { key: 'a' }));
      return client.updateComplete;
    },
  },
  'ns-menu-search': {
    markup: `<ns-menu id="searched"><ns-menu-item label="A"></ns-menu-item></ns-menu><ns-menu-search for="searched"></ns-menu-search>`,
    open: (search) => search.show(),
  },
  'ns-shortcut-editor': {
    markup: `<ns-menu id="edited"><ns-menu-item label="A" action="a"></ns-menu-item></ns-menu><ns-shortcut-editor for="edited"></ns-shortcut-editor>`,
    open: (editor) => editor.shadowRoot.querySelector('[part=shortcut]').click(),
  },
  'ns-toolbar': {
    markup: `<ns-toolbar aria-label="Tools"><ns-action-cell label="A"></ns-action-cell><hr><ns-spacer></ns-spacer><button>B</button></ns-toolbar>`,
    open: (toolbar) => toolbar.firstChild.focus(),
  },
  'ns-pop-up-button': {
    markup: `<ns-pop-up-button aria-label="Size"><ns-menu><ns-menu-item label="A"></ns-menu-item></ns-menu></ns-pop-up-button>`,
    open: (button) => button.shadowRoot.querySelector('button').click(),
  },
  'ns-window': {
    markup: `<ns-window label="A" movable><ns-responder actions="a"><button>A</button></ns-responder></ns-window>`,
    open: (window) => window.makeKeyWindow(),
  },
};
