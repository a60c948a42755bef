import type { Section } from '../section.js';

export const commands: Section = {
  id: 'commands',
  title: 'Commands',
  examples: [
    {
      title: 'Search and user shortcuts',
      text: 'The menus know every command, so each of these is one tag. Record a shortcut, then find it in the menu and the search.',
      markup: `
<ns-menu-bar id="player" label="Player">
  <ns-menu-item label="Playback">
    <ns-menu>
      <ns-menu-item id="shuffle" type="checkbox" shortcut="Mod+Alt+S">Shuffle</ns-menu-item>
      <ns-menu-item id="repeat" type="checkbox">Repeat</ns-menu-item>
    </ns-menu>
  </ns-menu-item>
</ns-menu-bar>
<ns-action-cell action="show" target="find" bezeled>Search</ns-action-cell>
<ns-menu-search id="find" for="player" shortcut="Mod+Alt+P"></ns-menu-search>
<ns-shortcut-editor for="player" style="width: 100%"></ns-shortcut-editor>`,
      controls: [
        { selector: 'ns-menu-search', attribute: 'shortcut', values: ['Mod+Alt+P', 'F2'] },
      ],
    },
  ],
};
