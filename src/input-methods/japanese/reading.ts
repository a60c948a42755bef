import { type Kana, toKana } from './romaji.js';

const join = (kana: Kana[], part: keyof Kana): string => kana.map((each) => each[part]).join('');

/** The kana typed so far, with a caret, and the keys at the caret that are not kana yet. */
export class Reading {
  #before: Kana[] = [];
  #after: Kana[] = [];
  #pending = '';

  get text(): string {
    return join(this.#before, 'text') + this.#pending + join(this.#after, 'text');
  }

  get keys(): string {
    return join(this.#before, 'keys') + this.#pending + join(this.#after, 'keys');
  }

  get caret(): number {
    return join(this.#before, 'text').length + this.#pending.length;
  }

  type(key: string, isFinal = false): void {
    // A capital begins a run of Latin letters, which lasts until something else is typed.
    const isLatin = /[A-Z][a-z]*$/.test(join(this.#before, 'text') + key) && /[a-z]/i.test(key);
    const [kana, pending] = toKana(this.#pending + (isLatin ? '' : key), isFinal || isLatin);
    if (isLatin) kana.push({ text: key, keys: key });
    // One character each, so that the caret and Backspace can go between き and ょ.
    for (const { text, keys } of kana)
      this.#before.push(...[...text].map((each, at) => ({ text: each, keys: at ? '' : keys })));
    this.#pending = pending;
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
    else this.#before.pop();
  }

  deleteForward(): void {
    this.#after.shift();
  }
}
