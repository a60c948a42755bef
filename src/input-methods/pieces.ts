import { type Soon, when, type Word } from './dictionary.js';

/** The layout of a dictionary's folder, which `scripts/dictionaries.js` writes. */
export const FORMAT = 1;
const MOST_RECENT = 50_000;
const TIMEOUT_MS = 20_000;

/** Fetches each file of a dictionary's folder once, when it is first needed. */
export class Pieces {
  readonly #folder: string;
  readonly #files = new Map<string, Soon<unknown>>();
  /** Each key press asks again for most of what the last one did. */
  #recent = new Map<string, Word[]>();

  constructor(folder: string) {
    this.#folder = folder;
  }

  /** A file, unzipped and read. One that failed is fetched again the next time. */
  file<T>(name: string, read: (bytes: Uint8Array) => T): Soon<T> {
    const files = this.#files;
    if (!files.has(name)) {
      const url = `${this.#folder}${name}.bin`;
      const loading = download(url)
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

  /** The words under a key, each read from its comma-separated fields. */
  words(key: string, read: (fields: string[]) => Word): Soon<Word[]> {
    if (this.#recent.size > MOST_RECENT) this.#recent = new Map();
    return (
      this.#recent.get(key) ??
      when(this.file('index', readIndex), (starts) => {
        let [low, high] = [0, starts.length];
        while (high - low > 1) {
          const middle = (low + high) >> 1;
          if (starts[middle]! <= key) low = middle;
          else high = middle;
        }
        return when(this.file(`${low}`, readText), (lines) => {
          const words =
            findLine(lines, key)
              ?.split('\t')
              .map((word) => read(word.split(','))) ?? [];
          this.#recent.set(key, words);
          return words;
        });
      })
    );
  }
}

async function download(url: string): Promise<Uint8Array> {
  const response = await fetch(url, { signal: AbortSignal.timeout(TIMEOUT_MS) });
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

function readIndex(bytes: Uint8Array): string[] {
  const { format, starts } = JSON.parse(new TextDecoder().decode(bytes)) as {
    format: number;
    starts: string[];
  };
  if (format !== FORMAT)
    throw new Error(`it has format ${format}, and this version reads ${FORMAT}.`);
  return starts;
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
