import { Terminal } from '@xterm/xterm';
import '@xterm/xterm/css/xterm.css';

/** Its text is what it began with, and then all that it has sent to its program. */
export async function create(parent, text) {
  const terminal = new Terminal({ rows: 8 });
  terminal.open(parent);
  await new Promise((resolve) => terminal.write(text, resolve));
  terminal.onData((data) => {
    text += data;
    terminal.write(data);
  });
  return { instances: [terminal], text: () => text };
}
