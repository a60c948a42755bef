import type { Section } from '../section.js';

export const windows: Section = {
  id: 'windows',
  title: 'Windows',
  examples: [
    {
      title: 'Key, main and panel',
      text: 'The lamp is lit in the key window, and is a ring in the main window while a panel is key.',
      markup: `
<ns-window label="Letter" movable>
  <textarea aria-label="Letter">Dear reader,</textarea>
</ns-window>
<ns-window id="fonts" label="Fonts" panel movable>
  <textarea aria-label="Font">Serif</textarea>
</ns-window>`,
      controls: [
        { selector: '#fonts', attribute: 'panel' },
        { selector: 'ns-window', attribute: 'movable' },
      ],
    },
  ],
};
