import { type Soon, when } from '../dictionary.js';
import type { Handled, InputClient, InputMethod } from '../protocol.js';
import type { Offer, Ranker } from './ranker.js';
import { splitSyllables } from './syllables.js';

/** Quotation marks come as a pair: opening, then closing. */
const PUNCTUATION: Record<string, string> = {
  ',': '，',
  '.': '。',
  '?': '？',
  '!': '！',
  ':': '：',
  ';': '；',
  '\\': '、',
  '(': '（',
  ')': '）',
  '[': '【',
  ']': '】',
  '<': '《',
  '>': '》',
  '^': '……',
  _: '——',
  $: '￥',
  '"': '“”',
  "'": '‘’',
};

function punctuate(key: string, before: string): string {
  const marks = PUNCTUATION[key]!;
  if (!/["']/.test(key)) return marks;
  return marks[before.lastIndexOf(marks[0]!) > before.lastIndexOf(marks[1]!) ? 1 : 0]!;
}

/** The keys of a pinyin input method. */
export class PinyinMethod implements InputMethod {
  readonly #ranker: Ranker;
  /** The words chosen so far, with the keys that each took. */
  #chosen: { text: string; keys: string }[] = [];
  /** The keys that are still to be converted. */
  #keys = '';
  #offers: Offer[] = [];

  constructor(ranker: Ranker) {
    this.#ranker = ranker;
  }

  inputText(text: string, client: InputClient): Handled {
    const keys = this.#keys;
    // Letters after a capital are in no syllable's reach, and so stay Latin.
    if (/[a-z]/i.test(text) || (text === "'" && keys)) {
      this.#keys = (keys + text).replace("''", "'");
      return this.#show(client);
    }
    // 3.14 and 9:30 keep their signs.
    const isInNumber = !keys && /\d$/.test(client.textBeforeCaret) && /[.,:]/.test(text);
    if (!Object.hasOwn(PUNCTUATION, text) || isInNumber) return false;
    const finish = (offer?: Offer): true => {
      if (offer && keys === this.#keys) this.#take(offer);
      const composed = this.composedString();
      this.#clear();
      client.insertText(composed + punctuate(text, client.textBeforeCaret));
      return true;
    };
    if (!keys) return finish();
    // The mark is typed at once, and a late answer only converts what is before it.
    const offers = this.#ranker.offers(keys);
    if (!(offers instanceof Promise)) return finish(offers[0]);
    const marked = (this.#keys = keys + punctuate(text, client.textBeforeCaret));
    this.#show(client);
    return offers.then(([offer]) => {
      if (this.#keys !== marked) return true;
      this.#keys = keys;
      return finish(offer);
    });
  }

  didCommandBySelector(selector: string, client: InputClient): boolean {
    if (!this.#keys) return false;
    if (selector === 'insertNewline') this.commitComposition(client);
    else if (selector === 'cancelOperation') this.#clear();
    else if (selector !== 'deleteBackward') return false;
    else
      this.#keys = this.#chosen.length
        ? this.#chosen.pop()!.keys + this.#keys
        : this.#keys.slice(0, -1);
    return this.#show(client);
  }

  composedString(): string {
    return this.#joined('text') + this.#keys;
  }

  originalString(): string {
    return this.#joined('keys') + this.#keys;
  }

  commitComposition(client: InputClient): void {
    const text = this.composedString();
    this.#clear();
    client.insertText(text);
  }

  candidates(): Soon<string[]> {
    const keys = this.#keys;
    return when(this.#ranker.offers(keys), (offers) => {
      if (keys === this.#keys) this.#offers = offers;
      return offers.map(({ text }) => text);
    });
  }

  candidateSelected(text: string, client: InputClient): void {
    const offer = this.#offers.find((each) => each.text === text) ?? {
      text,
      length: this.#keys.length,
    };
    if (offer !== this.#offers[0]) this.#ranker.learn(this.#keys.slice(0, offer.length), text);
    this.#take(offer);
    if (this.#keys) return void this.#show(client);
    if (this.#chosen.length > 1) this.#ranker.learn(this.#joined('keys'), this.#joined('text'));
    this.commitComposition(client);
  }

  #take({ text, length }: Offer): void {
    this.#chosen.push({ text, keys: this.#keys.slice(0, length) });
    this.#keys = this.#keys.slice(length);
  }

  #joined(part: 'text' | 'keys'): string {
    return this.#chosen.map((each) => each[part]).join('');
  }

  #clear(): void {
    this.#chosen = [];
    this.#keys = '';
  }

  #show(client: InputClient): true {
    client.setMarkedText([this.#joined('text'), ...splitSyllables(this.#keys)]);
    return true;
  }
}
