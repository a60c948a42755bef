import type { MenuItemData } from 'appkit-elements/menu';
import { APPEARANCES } from './appearance';
import { FILLS } from './canvas/shapes';
import { PANE_NAMES } from './editor';
import { files } from './files';

const separator = { separator: true };
const capitalize = (word: string) => word.charAt(0).toUpperCase() + word.slice(1);

export const contextMenu: MenuItemData[] = [
  { label: 'Cut', action: 'cut' },
  { label: 'Copy', action: 'copy' },
  { label: 'Paste', action: 'paste' },
  { label: 'Delete', action: 'delete' },
  separator,
  { label: 'Select All', action: 'selectAll' },
];

export const mainMenu: MenuItemData[] = [
  {
    label: 'File',
    items: [
      {
        label: 'Open',
        items: files.map(({ name }, tag) => ({ label: name, action: 'openFile', tag })),
      },
      separator,
      { label: 'Save', action: 'save', shortcut: 'Mod+S' },
      { label: 'Save All', action: 'saveAll', shortcut: 'Mod+Alt+S' },
      { label: 'Revert to Saved', action: 'revert' },
      separator,
      { label: 'Download', action: 'download' },
    ],
  },
  {
    label: 'Edit',
    items: [
      { label: 'Undo', action: 'undo', shortcut: 'Mod+Z' },
      { label: 'Redo', action: 'redo', shortcut: 'Mod+Shift+Z' },
      separator,
      { label: 'Cut', action: 'cut', shortcut: 'Mod+X' },
      { label: 'Copy', action: 'copy', shortcut: 'Mod+C' },
      { label: 'Paste', action: 'paste', shortcut: 'Mod+V' },
      { label: 'Duplicate', action: 'duplicate', shortcut: 'Mod+D' },
      { label: 'Delete', action: 'delete' },
      { label: 'Select All', action: 'selectAll', shortcut: 'Mod+A' },
      separator,
      { label: 'Clear Terminal', action: 'clearTerminal' },
    ],
  },
  {
    label: 'Format',
    items: [
      { label: 'Bold', action: 'toggleBold', shortcut: 'Mod+B' },
      { label: 'Italic', action: 'toggleItalic', shortcut: 'Mod+I' },
      { label: 'Underline', action: 'toggleUnderline', shortcut: 'Mod+U' },
      separator,
      { label: 'Heading', action: 'toggleHeading' },
      { label: 'Bulleted List', action: 'toggleList' },
      { label: 'Quotation', action: 'toggleQuotation' },
      separator,
      { label: 'Indent', action: 'indent', shortcut: 'Mod+]' },
      { label: 'Outdent', action: 'outdent', shortcut: 'Mod+[' },
      { label: 'Toggle Comment', action: 'toggleComment', shortcut: 'Mod+/' },
    ],
  },
  {
    label: 'Shape',
    items: [
      { label: 'Add Rectangle', action: 'addRectangle' },
      { label: 'Add Ellipse', action: 'addEllipse' },
      { label: 'Add Triangle', action: 'addTriangle' },
      separator,
      {
        label: 'Fill',
        items: FILLS.map(({ name }, tag) => ({ label: name, action: 'setFill', tag })),
      },
      { label: 'Bring to Front', action: 'bringToFront' },
      { label: 'Send to Back', action: 'sendToBack' },
    ],
  },
  {
    label: 'View',
    items: [
      ...PANE_NAMES.map((name, tag) => ({
        label: capitalize(name),
        action: 'showPane',
        tag,
        shortcut: `Mod+${tag + 1}`,
      })),
      separator,
      { label: 'Toggle Files', action: 'toggleFiles', shortcut: 'Mod+Shift+E' },
      { label: 'Zoom Pane', action: 'toggleZoom', shortcut: 'Mod+Shift+F' },
      { label: 'Wrap Lines', action: 'toggleWrap' },
      {
        label: 'Appearance',
        items: APPEARANCES.map(({ label }, tag) => ({ label, action: 'setAppearance', tag })),
      },
    ],
  },
  {
    label: 'Help',
    items: [{ label: 'Search Commands…', action: 'showMenuSearch', shortcut: 'Mod+K' }],
  },
];
