import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

/** The characters in a piece, which come to about 10 kB zipped. */
const PIECE_LENGTH = 14_000;

export const readSource = (path) => readFileSync(`node_modules/${path}`, 'utf8');

export function writeFile(folder, name, content) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/${name}.bin`, gzipSync(content, { level: 9 }));
}

/**
 * Writes a map from key to words as sorted pieces of lines, `key⇥word⇥word`, with an index of each
 * piece's first key. Keys in the same `groupOf` stay in one piece.
 */
export function writePieces(folder, format, words, groupOf) {
  const starts = [''];
  let piece = [];
  let length = 0;
  let group;
  const flush = () => writeFile(folder, starts.length - 1, piece.join('\n'));
  for (const key of [...words.keys()].sort()) {
    if (length > PIECE_LENGTH && groupOf(key) !== group) {
      flush();
      starts.push(groupOf(key));
      [piece, length] = [[], 0];
    }
    group = groupOf(key);
    piece.push([key, ...words.get(key)].join('\t'));
    length += piece.at(-1).length;
  }
  flush();
  writeFile(folder, 'index', JSON.stringify({ format, starts }));
}

export function writeNotice(folder, ...sections) {
  writeFileSync(`${folder}/NOTICE.txt`, sections.join('\n\n'));
}

export function addTo(map, key, value) {
  if (map.has(key)) map.get(key).push(value);
  else map.set(key, [value]);
}

/** The words of a list in this folder. */
export function readList(name) {
  return readFileSync(new URL(name, import.meta.url), 'utf8')
    .replace(/^#.*/gm, '')
    .trim()
    .split(/\s+/);
}
