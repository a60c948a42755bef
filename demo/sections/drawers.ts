import type { Section } from '../section.js';

const selector = 'ns-drawer';

export const drawers: Section = {
  id: 'drawers',
  title: 'Drawer',
  examples: [
    {
      title: 'Out from under its window',
      text: 'Drag the window toward the left edge, and the drawer takes the other side. Drag its outer edge to resize it, or to shut it.',
      markup: `
<ns-window label="Mail" movable>
  <ns-action-cell slot="toolbar" action="toggleDrawer" bezeled>
    Mailboxes
  </ns-action-cell>
  <textarea aria-label="Message">Drag me by my title.</textarea>
  <ns-drawer label="Mailboxes" content-size="120 80" min-content-size="60"
      leading-offset="16" trailing-offset="16" grip open>
    <p>Inbox<br>Drafts<br>Sent</p>
  </ns-drawer>
</ns-window>`,
      controls: [
        {
          selector,
          attribute: 'preferred-edge',
          values: ['left', 'right', 'top', 'bottom', 'start', 'end'],
        },
        { selector, attribute: 'placement', values: ['auto', 'outside', 'overlay', 'push'] },
        { selector, attribute: 'grip' },
        { selector, attribute: 'modal' },
      ],
    },
    {
      title: 'Detents',
      text: 'Drag or flick the grip, and the drawer comes to rest on one of its detents.',
      markup: `
<div id="map" class="sheet-parent">
  <ns-action-cell action="toggleDrawer" target="places" bezeled>Places</ns-action-cell>
</div>
<ns-drawer id="places" for="map" label="Places" detents="80 160 80%" content-size="160"
    preferred-edge="bottom" placement="overlay" grip open>
  <p>Harbour<br>Lighthouse<br>Salt marsh</p>
</ns-drawer>`,
      controls: [{ selector, attribute: 'detents', values: ['80 160 80%', '25% 75%'] }],
    },
  ],
};
