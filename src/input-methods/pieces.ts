import { type Soon, when, type Word } from './dictionary.js';

/** The layout of a dictionary's folder, which `cli/folder.ts` writes. Earlier ones are read too. */
export const FORMAT = 2;
const MOST_RECENT = 50_000;
const TIMEOUT_MS = 20_000;
const NO_WORDS: never[] = [];

export interface Index {
  format: number;
  /** The first key of each piece. */
  starts: string[];
  /** From format 2: begins the other files' names, so that no cache mixes two builds. */
  edition?: string;
}

/** Fetches each file of a dictionary's folder once, when it is first needed. */
export class Pieces {
  readonly #folder: string;
  readonly #files = new Map<string | number, Soon<unknown>>();
  /** Each key press asks again for most of what the last one did. */
  #recent = new Map<string, Word[]>();

  constructor(folder: string) {
    this.#folder = folder;
  }

  get index(): Soon<Index> {
    return this.#load('index', readIndex);
  }

  /** A file, unzipped and read. */
  file<T>(name: string | number, read: (bytes: Uint8Array) => T): Soon<T> {
    return when(this.index, ({ edition }) => this.#load(name, read, edition));
  }

  /** The words under a key, each read from its comma-separated fields. */
  words<T extends Word>(key: string, read: (fields: string[]) => T): Soon<T[]> {
    if (this.#recent.size > MOST_RECENT) this.#recent = new Map();
    return (
      (this.#recent.get(key) as T[] | undefined) ??
      when(this.index, ({ starts }) => {
        let [low, high] = [0, starts.length];
        while (high - low > 1) {
          const middle = (low + high) >> 1;
          if (starts[middle]! <= key) low = middle;
          else high = middle;
        }
        return when(this.file(low, readText), (lines) => {
          const words =
            findLine(lines, key)
              ?.split('\t')
              .map((word) => read(word.split(','))) ?? NO_WORDS;
          this.#recent.set(key, words);
          return words;
        });
      })
    );
  }

  /** A file that failed is fetched again the next time. */
  #load<T>(name: string | number, read: (bytes: Uint8Array) => T, edition?: string): Soon<T> {
    const files = this.#files;
    if (!files.has(name)) {
      const url = `${this.#folder}${edition ? `${edition}-` : ''}${name}.bin`;
      // The index alone keeps its name from one build to the next.
      const loading = download(url, name === 'index' ? 'no-cache' : 'default')
        .then(read)
        .then(
          (content) => (files.set(name, content), content),
          (cause: unknown) => {
            files.delete(name);
            throw new Error(
              `The dictionary file ${url} could not be loaded: ${(cause as Error).message}`,
              { cause },
            );
          },
        );
      // Only some of those who ask go on to wait.
      loading.catch(() => {});
      files.set(name, loading);
    }
    return files.get(name) as Soon<T>;
  }
}

async function download(url: string, cache: RequestCache): Promise<Uint8Array> {
  const response = await fetch(url, { cache, signal: AbortSignal.timeout(TIMEOUT_MS) });
  if (!response.ok) throw new Error(`the server answered ${response.status}.`);
  try {
    // Zipped here rather than by the server, which may not do it.
    return new Uint8Array(
      await new Response(response.body!.pipeThrough(new DecompressionStream('gzip'))).arrayBuffer(),
    );
  } catch (cause) {
    throw new Error('it is cut short, or is not a dictionary file.', { cause });
  }
}

function readIndex(bytes: Uint8Array): Index {
  const index = JSON.parse(new TextDecoder().decode(bytes)) as Index;
  if (index.format >= 1 && index.format <= FORMAT) return index;
  throw new Error(`it has format ${index.format}, and this version reads 1 to ${FORMAT}.`);
}

const readText = (bytes: Uint8Array): string => `${new TextDecoder().decode(bytes)}\n`;

/** What follows a key on its line. A piece stays one string, since a map of its lines slows garbage collection. */
function findLine(lines: string, key: string): string | undefined {
  for (let low = 0, high = lines.length; low < high;) {
    const start = lines.lastIndexOf('\n', ((low + high) >> 1) - 1) + 1;
    const [tab, end] = [lines.indexOf('\t', start), lines.indexOf('\n', start)];
    const found = lines.slice(start, tab);
    if (found === key) return lines.slice(tab + 1, end);
    if (found < key) low = end + 1;
    else high = start;
  }
  return undefined;
}
