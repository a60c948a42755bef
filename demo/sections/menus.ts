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
