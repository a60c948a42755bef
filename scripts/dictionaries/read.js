import { readFileSync } from 'node:fs';

export const readSource = (path) => readFileSync(`node_modules/${path}`, 'utf8');

/** The words of a list in this folder. */
export function readList(name) {
  return readFileSync(new URL(name, import.meta.url), 'utf8')
    .replace(/^#.*/gm, '')
    .trim()
    .split(/\s+/);
}
