import { defineCommands } from '../../dist/commands/index.js';

const KEYS = [...'abcdefghijlmnopqrstuvwxyz0123456789'];

/** Each has a chord of its own, and none begins with K. */
const definitionAt = (at) => ({
  label: `Command ${at}`,
  shortcut: [1, 35, 35 ** 2].map((unit) => `Ctrl+${KEYS[Math.floor(at / unit) % 35]}`).join(' '),
});

/** One call for each, which is the slower way. */
export function bind(count) {
  for (let at = 0; at < count; at++) defineCommands({ [`command${at}`]: definitionAt(at) });
}
