import { toHiragana } from './forms.js';
import { type Kana, keysFor, toKana } from './romaji.js';

const join = (kana: Kana[], part: keyof Kana): string => kana.map((each) => each[part]).join('');

/** A reading for a word of the user's own, in hiragana. */
export function spellReading(reading: string): string {
  const kana = toHiragana(reading.normalize('NFKC'));
  if (/^[ぁ-ゖー・\d]+$/.test(kana)) return kana;
  throw new RangeError(`A word's reading must be kana or digits, which "${reading}" is not.`);
}

/** The kana typed so far, with a caret, and the keys at the caret that are not kana yet. */
export class Reading {
  #before: Kana[] = [];
  #after: Kana[] = [];
  #pending = '';
  /** The letter after which the user ended a run of Latin ones. */
  #lastLatin: Kana | undefined;

  get text(): string {
    return join(this.#before, 'text') + this.#pending + join(this.#after, 'text');
  }

  get pending(): string {
    return this.#pending;
  }

  /** Without the pending keys. */
  get beforeCaret(): string {
    return join(this.#before, 'text');
  }

  get caret(): number {
    return this.beforeCaret.length + this.#pending.length;
  }

  /** The keys that typed the text, or a stretch of it. */
  keys(start = 0, end = Infinity): string {
    const pending = { text: this.#pending, keys: this.#pending };
    const kana = [...this.#before, pending, ...this.#after].slice(start, end);
    return join(kana, 'keys');
  }

  type(key: string, isFinal = false): void {
    // 3.14, 1,000 and 03-1234 keep their signs.
    const isInNumber = /\d/.test(key) && !this.#pending && /\d[。、ー・]$/.test(this.beforeCaret);
    if (isInNumber) this.#before.at(-1)!.text = this.#before.at(-1)!.keys;
    // A capital begins a run of Latin letters, which lasts until something else is typed.
    const run = this.#before.slice(this.#before.indexOf(this.#lastLatin!) + 1);
    const isLatin = /[A-Z][a-z]*$/.test(join(run, 'text') + key) && /[a-z]/i.test(key);
    const [kana, pending] = toKana(this.#pending + (isLatin ? '' : key), isFinal || isLatin);
    if (isLatin) kana.push({ text: key, keys: key });
    // One character each, so that the caret and Backspace can go between き and ょ.
    for (const { text, keys } of kana)
      this.#before.push(...[...text].map((each, at) => ({ text: each, keys: at ? '' : keys })));
    this.#pending = pending;
  }

  endLatin(): void {
    this.#lastLatin = this.#before.at(-1);
  }

  /** Decides the pending keys, so that a last n is ん, and returns the text. */
  settle(): string {
    this.type('', true);
    return this.text;
  }

  move(count: number): void {
    this.settle();
    const all = [...this.#before, ...this.#after];
    const caret = Math.max(0, this.#before.length + count);
    [this.#before, this.#after] = [all.slice(0, caret), all.slice(caret)];
  }

  deleteBackward(): void {
    if (this.#pending) this.#pending = this.#pending.slice(0, -1);
    else this.#respell(this.#before.pop());
  }

  deleteForward(): void {
    this.#respell(this.#after.shift());
  }

  /** The keys of きょ are no longer those of the half that is left. */
  #respell(deleted: Kana | undefined): void {
    const [before, after] = [this.#before.at(-1), this.#after[0]];
    const left = deleted?.keys === '' ? before : after?.keys === '' ? after : undefined;
    if (left) left.keys = keysFor(left.text);
  }
}
