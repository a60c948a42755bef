import { addResponder, type NSActionCell, type NSSegmentedControl } from '../../src/index.js';
import type { Section } from '../section.js';

const STYLES = [
  'automatic',
  'rounded',
  'round-rect',
  'textured-square',
  'textured-rounded',
  'capsule',
  'small-square',
  'separated',
];
const selector = 'ns-segmented-control';

export const controls: Section = {
  id: 'controls',
  title: 'Controls',
  examples: [
    {
      title: 'Toolbar',
      text: 'One tab stop, with the arrow keys inside it. Drag the corner to narrow it, and what does not fit folds into a menu.',
      markup: `
<div class="resizable">
  <ns-toolbar aria-label="Photos">
    <ns-segmented-control value="Months" aria-label="Group by">
      <ns-segment>Years</ns-segment>
      <ns-segment>Months</ns-segment>
      <ns-segment>Days</ns-segment>
    </ns-segmented-control>
    <hr>
    <ns-pop-up-button aria-label="Sort by">
      <ns-menu>
        <ns-menu-item>Date</ns-menu-item>
        <ns-menu-item>Title</ns-menu-item>
      </ns-menu>
    </ns-pop-up-button>
    <ns-spacer></ns-spacer>
    <ns-action-cell bezeled>Share</ns-action-cell>
  </ns-toolbar>
</div>`,
    },
    {
      title: 'Pop-up button',
      text: 'It stands for a select, in a form too, and opens on the chosen item. Type a letter to choose without opening it.',
      markup: `
<label for="paper">Paper size</label>
<ns-pop-up-button id="paper" name="paper" value="a4">
  <ns-menu>
    <ns-menu-item value="a3">A3</ns-menu-item>
    <ns-menu-item value="a4">A4</ns-menu-item>
    <ns-menu-item value="a5">A5</ns-menu-item>
    <ns-menu-item separator></ns-menu-item>
    <ns-menu-item value="letter">US Letter</ns-menu-item>
    <ns-menu-item value="legal" disabled>US Legal</ns-menu-item>
  </ns-menu>
</ns-pop-up-button>`,
      controls: [{ selector: 'ns-pop-up-button', attribute: 'disabled' }],
    },
    {
      title: 'Segmented control',
      text: 'Four tracking modes and three sizes. With spring-loaded on, drag some selected text onto a segment and wait.',
      markup: `
<ns-segmented-control name="view" value="list" aria-label="View">
  <ns-segment value="icons">Icons</ns-segment>
  <ns-segment value="list">List</ns-segment>
  <ns-segment value="columns" disabled>Columns</ns-segment>
  <ns-segment value="gallery" image="icon.svg">Gallery</ns-segment>
  <ns-segment label="More">
    <ns-menu>
      <ns-menu-item type="checkbox">Use Groups</ns-menu-item>
    </ns-menu>
  </ns-segment>
</ns-segmented-control>`,
      controls: [
        {
          selector,
          attribute: 'tracking-mode',
          values: ['select-one', 'select-any', 'momentary', 'momentary-accelerator'],
        },
        { selector, attribute: 'segment-style', values: STYLES },
        { selector, attribute: 'control-size', values: ['regular', 'small', 'large'] },
        { selector, attribute: 'spring-loaded' },
        { selector, attribute: 'disabled' },
      ],
    },
    {
      title: 'Every style',
      text: 'As in AppKit, textured-rounded and capsule share the artwork of textured-square.',
      markup: STYLES.map(
        (style) => `<ns-segmented-control segment-style="${style}" aria-label="${style}">
  <ns-segment selected>${style}</ns-segment><ns-segment>Two</ns-segment><ns-segment>Three</ns-segment>
</ns-segmented-control>`,
      ).join('\n'),
    },
    {
      title: 'Hold to repeat',
      text: 'A continuous control repeats its action. With a pen or Force Touch, pressing harder turns the pages faster.',
      markup: `
<ns-segmented-control action="turnPage" aria-label="Pages" continuous
    tracking-mode="momentary-accelerator" segment-style="separated">
  <ns-segment>Previous</ns-segment>
  <ns-segment>Next</ns-segment>
</ns-segmented-control>
<ns-action-cell label="Page" value="1" editable bordered></ns-action-cell>`,
      script: `
addResponder(document, {
  turnPage({ selectedSegment }) {
    const page = document.querySelector('ns-action-cell');
    page.intValue += [-1, 1][selectedSegment] ?? 0;
  },
});`,
      run(stage) {
        addResponder(stage, {
          turnPage({ selectedSegment }: NSSegmentedControl): void {
            stage.querySelector('ns-action-cell')!.intValue += [-1, 1][selectedSegment] ?? 0;
          },
        });
      },
      controls: [{ selector, attribute: 'continuous' }],
    },
    {
      title: 'Action cell',
      text: 'A button, or a field that reads numbers as people type them. Try 1 234,5 and Enter.',
      markup: `
<ns-action-cell id="price" label="Price" value="19.9" editable bezeled></ns-action-cell>
<ns-action-cell action="double" label="Double" bezeled></ns-action-cell>`,
      script: `
const price = document.getElementById('price');
price.formatter = new Intl.NumberFormat('fr', { style: 'currency', currency: 'EUR' });
addResponder(document, {
  double: () => (price.doubleValue *= 2),
  validateUserInterfaceItem: () => price.doubleValue !== 0,
});`,
      run(stage) {
        const price = stage.querySelector<NSActionCell>('#price')!;
        price.formatter = new Intl.NumberFormat('fr', { style: 'currency', currency: 'EUR' });
        addResponder(stage, {
          double: () => (price.doubleValue *= 2),
          validateUserInterfaceItem: () => price.doubleValue !== 0,
        });
      },
      controls: [
        { selector: 'ns-action-cell', attribute: 'bezeled' },
        { selector: '#price', attribute: 'alignment', values: ['natural', 'center', 'right'] },
        { selector: 'ns-action-cell', attribute: 'disabled' },
      ],
    },
  ],
};
