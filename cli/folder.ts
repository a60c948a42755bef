// Lays out a dictionary's folder, as `src/input-methods/pieces.ts` reads it.
import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { FORMAT, type Index } from '../src/input-methods/pieces.js';

/** The characters in a piece, which come to about 10 kB zipped. */
const PIECE_LENGTH = 14_000;

/** A folder's files, by name. */
export type Files = Map<string, Uint8Array>;

export interface Folder {
  /** From each key to its words, each written as comma-separated fields. */
  words: Map<string, string[]>;
  /** Keys of one group stay in one piece. */
  groupOf(key: string): string;
  connections?: Uint8Array;
  notices: string[];
}

export function addTo<K, V>(map: Map<K, V[]>, key: K, value: V): void {
  if (!map.get(key)?.push(value)) map.set(key, [value]);
}

/** Sorted pieces of lines, `key⇥word⇥word`, and an index of each piece's first key. */
export function filesOf({ words, groupOf, connections, notices }: Folder): Files {
  const starts = [''];
  const pieces: string[][] = [[]];
  let length = 0;
  let group;
  for (const key of [...words.keys()].sort()) {
    if (length > PIECE_LENGTH && groupOf(key) !== group) {
      starts.push(groupOf(key));
      pieces.push([]);
      length = 0;
    }
    group = groupOf(key);
    const line = `${key}\t${words.get(key)!.join('\t')}`;
    pieces.at(-1)!.push(line);
    length += line.length;
  }

  const contents = new Map<string | number, string | Uint8Array>(
    pieces.map((lines, at) => [at, lines.join('\n')]),
  );
  if (connections) contents.set('connections', connections);
  const hash = createHash('sha256');
  contents.forEach((content) => hash.update(content));
  const edition = hash.digest('hex').slice(0, 8);

  const zip = (content: string | Uint8Array): Uint8Array => gzipSync(content, { level: 9 });
  return new Map([
    ...[...contents].map(([name, content]) => [`${edition}-${name}.bin`, zip(content)] as const),
    ['index.bin', zip(JSON.stringify({ format: FORMAT, edition, starts } satisfies Index))],
    ['NOTICE.txt', Buffer.from(notices.join('\n\n'))],
  ]);
}
