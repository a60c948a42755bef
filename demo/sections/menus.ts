import type { NSMenu } from '../../src/index.js';
import type { Section } from '../section.js';

export const menus: Section = {
  id: 'menus',
  title: 'Menus',
  examples: [
    {
      title: 'Pull-down and context menu',
      text: 'Checkboxes and radio groups need no code. Switch the trigger, then right-click or long-press the button.',
      markup: `
<button id="view-options">View Options</button>
<ns-menu for="view-options" trigger="click">
  <ns-menu-item header>Show</ns-menu-item>
  <ns-menu-item type="checkbox" state="on">Ruler</ns-menu-item>
  <ns-menu-item type="checkbox" state="mixed">Guides</ns-menu-item>
  <ns-menu-item separator></ns-menu-item>
  <ns-menu-item label="Sort By">
    <ns-menu>
      <ns-menu-item type="radio" state="on">Name</ns-menu-item>
      <ns-menu-item type="radio">Date</ns-menu-item>
    </ns-menu>
  </ns-menu-item>
  <ns-menu-item image="icon.svg">About</ns-menu-item>
</ns-menu>`,
      controls: [
        { selector: 'ns-menu[for]', attribute: 'trigger', values: ['click', 'contextmenu'] },
        { selector: 'ns-menu[for]', attribute: 'dir', values: ['ltr', 'rtl'] },
      ],
    },
    {
      title: 'Ten thousand items',
      text: 'Only the rows in view exist. Try End, Page Down, or typing a number.',
      markup: `
<button id="rooms">Choose a Room</button>
<ns-menu for="rooms" trigger="click"></ns-menu>`,
      script: `
document.querySelector('ns-menu').items = Array.from(
  { length: 10_000 },
  (_, n) => ({ label: \`\${n + 1} Harbour Street\`, type: 'radio' }),
);`,
      run(stage) {
        stage.querySelector('ns-menu')!.items = Array.from({ length: 10_000 }, (_, n) => ({
          label: `${n + 1} Harbour Street`,
          type: 'radio',
        }));
      },
    },
    {
      title: 'Open Recent, alternates and tearing off',
      text: 'Open Recent loads each time it opens. Hold Option or Alt for Close All, or drag the grip to tear the menu off.',
      markup: `
<button id="document">Document</button>
<ns-menu for="document" trigger="click" label="Document" tear-off>
  <ns-menu-item label="Open Recent">
    <ns-menu id="recent"></ns-menu>
  </ns-menu-item>
  <ns-menu-item>Close</ns-menu-item>
  <ns-menu-item alternate>Close All</ns-menu-item>
  <ns-menu-item action="save">Save</ns-menu-item>
</ns-menu>`,
      controls: [
        { selector: 'ns-menu[for]', attribute: 'tear-off' },
        { selector: 'ns-menu[for]', attribute: 'no-state-column' },
      ],
      script: `
document.getElementById('recent').delegate = {
  async menuNeedsUpdate(menu) {
    menu.items = [];
    await new Promise((done) => setTimeout(done, 700));
    menu.items = [{ label: 'Plan.txt' }, { label: 'Letter.txt' }];
  },
};`,
      run(stage) {
        stage.querySelector<NSMenu>('#recent')!.delegate = {
          async menuNeedsUpdate(menu) {
            menu.items = [];
            await new Promise((done) => setTimeout(done, 700));
            menu.items = [{ label: 'Plan.txt' }, { label: 'Letter.txt' }];
          },
        };
      },
    },
    {
      title: 'A bar that folds',
      text: 'Titles that do not fit move into an overflow menu.',
      markup: `
<ns-menu-bar label="Example" style="width: 180px">
${['File', 'Edit', 'Selection', 'Terminal', 'Help']
  .map(
    (title) => `  <ns-menu-item label="${title}">
    <ns-menu><ns-menu-item>About ${title}</ns-menu-item></ns-menu>
  </ns-menu-item>`,
  )
  .join('\n')}
</ns-menu-bar>`,
      controls: [
        {
          selector: 'ns-menu-bar',
          attribute: 'style',
          values: ['width: 180px', 'width: 120px', 'width: 100%'],
        },
      ],
    },
  ],
};
