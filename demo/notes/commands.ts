import type { CommandDefinitions } from '../../src/index.js';

/** Each command's label and keys. The menus and the toolbar name only its action. */
export const COMMANDS: CommandDefinitions = {
  newNote: { label: 'New', shortcut: 'Mod+Alt+N' },
  openNote: { label: 'Open…', shortcut: 'Mod+O' },
  closeNote: { label: 'Close', shortcut: 'Mod+Alt+W' },
  save: { label: 'Save', shortcut: 'Mod+S' },
  revert: { label: 'Revert to Saved' },

  undo: { label: 'Undo', shortcut: 'Mod+Z' },
  redo: { label: 'Redo', shortcut: 'Mod+Shift+Z' },
  cut: { label: 'Cut', shortcut: 'Mod+X' },
  copy: { label: 'Copy', shortcut: 'Mod+C' },
  paste: { label: 'Paste', shortcut: 'Mod+V' },
  delete: { label: 'Delete' },
  selectAll: { label: 'Select All', shortcut: 'Mod+A' },

  toggleBold: { label: 'Bold', shortcut: 'Mod+B' },
  toggleItalic: { label: 'Italic', shortcut: 'Mod+I' },
  alignLeft: { label: 'Align Left' },
  alignCenter: { label: 'Align Centre' },
  alignRight: { label: 'Align Right' },

  toggleNoteList: { label: 'Show Notes', shortcut: 'Mod+Alt+L' },
  toggleInspector: { label: 'Hide Inspector', shortcut: 'Mod+Alt+I' },
  searchCommands: { label: 'Search the Menus', shortcut: 'Mod+Alt+K' },
  editShortcuts: { label: 'Keyboard Shortcuts…' },
};
