import { report } from '../../dom/report.js';
import type { Dictionary, DictionaryOptions, WordStore } from '../dictionary.js';
import {
  type Contents,
  emptyContents,
  LONGEST_ENTRY,
  MOST_ENTRIES,
  parse,
  serialize,
} from './format.js';

type Change = (contents: Contents) => void;

interface Place {
  store: WordStore;
  key: string;
}

/** What a method knows of its user, kept in step with a store. It never writes over what it cannot read. */
export class Memory {
  contents = emptyContents();
  /** Why changes are not being saved. */
  error: Error | null = null;

  readonly #method: string;
  readonly #place: Place | undefined;
  /** Kept as steps, to be taken again on top of whatever another tab has saved meanwhile. */
  #unsaved: Change[] = [];
  /** What the store held when it was last read or written. */
  #saved: string | null = null;
  #isUnreadable = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(method: string, place?: Place) {
    this.#method = method;
    this.#place = place;
  }

  /** Makes an entry the newest of its list, where the oldest gives way. */
  learn(list: 'choices' | 'phrases' | 'splits', reading: string, text: string): void {
    if (!reading || !text || Math.max(reading.length, text.length) > LONGEST_ENTRY) return;
    this.#apply(({ [list]: entries }) => {
      entries.delete(reading);
      entries.set(reading, text);
      for (const oldest of entries.keys()) {
        if (entries.size <= MOST_ENTRIES[list]) break;
        entries.delete(oldest);
      }
    });
    if (this.#place) this.#saveSoon();
  }

  /** Makes a change, and saves it at once. */
  change(change: Change): void {
    this.#apply(change);
    this.#save();
  }

  /** Takes in what another tab has saved. Returns whether the store could be read. */
  read(): boolean {
    if (!this.#place) return false;
    const { store, key } = this.#place;
    try {
      const text = store.getItem(key) ?? null;
      if (typeof text !== 'string' && text !== null) throw new Error('getItem returned no string.');
      if (text !== this.#saved) {
        this.contents = text ? parse(this.#method, text) : emptyContents();
        this.#saved = text;
        for (const change of this.#unsaved) change(this.contents);
      }
      if (this.#isUnreadable) {
        this.error = null;
        if (this.#unsaved.length) this.#saveSoon();
      }
      this.#isUnreadable = false;
      return true;
    } catch (cause) {
      this.#isUnreadable = true;
      this.#fail(`what is stored under "${key}" cannot be read, and is left as it is`, cause);
      return false;
    }
  }

  #apply(change: Change): void {
    change(this.contents);
    if (this.#place) this.#unsaved.push(change);
  }

  /** Saving writes everything, which a key press should not wait for. */
  #saveSoon(): void {
    this.#timer ??= setTimeout(() => this.#save());
  }

  #save(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (!this.read()) return;
    const { store, key } = this.#place!;
    try {
      const text = serialize(this.#method, this.contents);
      store.setItem(key, text);
      this.#saved = text;
      this.#unsaved = [];
      this.error = null;
    } catch (cause) {
      this.#fail(`the store refused "${key}"`, cause);
    }
  }

  #fail(reason: string, cause: unknown): void {
    const detail = (cause as Error | null)?.message ?? cause;
    const message = `Words and choices last only until this page closes, because ${reason}: ${detail}`;
    if (this.error?.message !== message) report((this.error = new Error(message, { cause })));
  }
}

const memories = new WeakMap<object, Map<string, Memory>>();

/** Methods share a memory if they share a store and key; or, with no store, a dictionary. */
export function memoryFor(
  method: string,
  { store, storageKey: key = `appkit-elements.${method}` }: DictionaryOptions,
  dictionary: Dictionary,
): Memory {
  if (store != null && [typeof store.getItem, typeof store.setItem].some((it) => it !== 'function'))
    throw new TypeError('The store option must have getItem and setItem, as localStorage does.');
  if (!key || typeof key !== 'string')
    throw new TypeError('The storageKey option must be a string that is not empty.');
  const owner = store ?? dictionary;
  const byName = memories.get(owner) ?? new Map<string, Memory>();
  const name = `${method} ${key}`;
  const memory = byName.get(name) ?? new Memory(method, store ? { store, key } : undefined);
  memories.set(owner, byName.set(name, memory));
  memory.read();
  return memory;
}
