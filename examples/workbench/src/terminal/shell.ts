import { files } from '../files';

const CLEAR = '\x1b[2J\x1b[3J\x1b[H';

const read = (name: string) =>
  files.find((file) => file.name === name)?.saved.trimEnd() ?? `cat: ${name}: no such file`;

const lines = (all: string[]) => all.map((line) => `${line}\n`).join('');

const programs = new Map<string, { about: string; run(args: string[]): string }>([
  ['ls', { about: 'list the files', run: () => lines(files.map(({ name }) => name).sort()) }],
  [
    'cat',
    {
      about: 'print files, as last saved',
      run: (names) => lines(names.length ? names.map(read) : ['usage: cat FILE...']),
    },
  ],
  ['echo', { about: 'print some words', run: (words) => lines([words.join(' ')]) }],
  ['clear', { about: 'clear the screen', run: () => CLEAR }],
  ['help', { about: 'list the commands', run: help }],
]);

function help(): string {
  return lines([...programs].map(([name, { about }]) => name.padEnd(7) + about));
}

/** Runs a command line, and returns what it prints. */
export function execute(line: string): string {
  const [name, ...args] = line.trim().split(/\s+/);
  if (!name) return '';
  return programs.get(name)?.run(args) ?? `${name}: command not found\n`;
}
