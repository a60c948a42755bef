import { FitAddon } from '@xterm/addon-fit';
import { Terminal } from '@xterm/xterm';
import { addResponder } from 'appkit-elements/responder';
import { followAppearance } from '../appearance';
import type { Editor } from '../editor';
import { LineEditor } from './line-editor';
import { execute } from './shell';

const LIGHT = { background: '#ffffff', foreground: '#1d1d20', blue: '#0a62d6' };
const DARK = { background: '#1f1f23', foreground: '#e8e8ed', blue: '#78b4ff' };

export function createTerminal(host: HTMLElement): Editor {
  const terminal = new Terminal({
    convertEol: true,
    screenReaderMode: true,
    cursorStyle: 'bar',
    cursorInactiveStyle: 'none',
    fontFamily: getComputedStyle(host).getPropertyValue('--mono'),
    fontSize: 12,
    lineHeight: 1.15,
  });
  followAppearance((isDark) => {
    const colors = isDark ? DARK : LIGHT;
    terminal.options.theme = { ...colors, cursor: colors.blue, selectionBackground: '#3b82f64d' };
  });

  const fit = new FitAddon();
  terminal.loadAddon(fit);
  terminal.open(host);
  new ResizeObserver(() => host.offsetWidth && fit.fit()).observe(host);

  // A terminal takes every key but those of `capture` commands. It is to leave editing and focus too.
  terminal.attachCustomKeyEventHandler(({ key, ctrlKey, altKey }) => {
    if (!ctrlKey || altKey) return key !== 'Tab' && key !== 'F10';
    return key === 'c' ? !terminal.hasSelection() : key !== 'v' && key !== 'a';
  });

  const shell = new LineEditor((text) => terminal.write(text), execute);
  terminal.onData((data) => shell.input(data));
  shell.prompt('Type help for the commands.\n');

  // Copy and Paste need no code.
  const responder = {
    selectAll: () => terminal.selectAll(),
    clearTerminal: () => shell.prompt(execute('clear')),
  };
  addResponder(host, responder, { overridesEditing: true });

  return {
    focus: () => terminal.focus(),
    describe: () => 'Shell',
  };
}
