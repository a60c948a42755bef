import { translate } from '../../theme/translate.js';
import { type Dictionary, type Soon, when } from '../dictionary.js';
import type { Memory } from '../memory/memory.js';
import {
  type LearningInputMethod,
  type UserDictionary,
  userDictionaryOf,
} from '../memory/user-dictionary.js';
import { MOVES } from '../moves.js';
import type { Candidate, Handled, InputClient } from '../protocol.js';
import { isPunctuation, punctuate } from './punctuation.js';
import { type Offer, Ranker } from './ranker.js';
import type { Spellings } from './spellings.js';
import { spellReading, splitSyllables } from './syllables.js';

export interface PinyinInputMethod extends LearningInputMethod {
  /** Whether keys go to the field as they are. A tap of Shift changes it. */
  isLatin: boolean;
}

/** The keys of a pinyin input method. */
export class PinyinMethod implements PinyinInputMethod {
  readonly keyBindings = { '-': 'pageUp', '=': 'pageDown' };
  readonly userDictionary: UserDictionary;
  isLatin = false;

  readonly #memory: Memory;
  readonly #ranker: Ranker;
  /** The words chosen so far, with the keys that each took, and whether it was not the first on offer. */
  #chosen: { text: string; keys: string; isChange: boolean }[] = [];
  /** The keys that are still to be converted, and the caret's place among them. */
  #keys = '';
  #caret = 0;
  /** The last that arrived, the keys that they are for, and the one that the user has moved to. */
  #offered: { keys: string; offers: Offer[]; browsed?: Offer } = { keys: '', offers: [] };

  constructor(dictionary: Dictionary, memory: Memory, fuzzy: Spellings) {
    this.#memory = memory;
    this.#ranker = new Ranker(dictionary, memory, fuzzy);
    this.userDictionary = userDictionaryOf(memory, spellReading);
  }

  inputText(text: string, client: InputClient): Handled {
    if (this.isLatin) return false;
    // Letters after a capital are in no syllable's reach, and so stay Latin.
    if (/[a-z]/i.test(text) || (text === "'" && this.#keys)) {
      if (!this.#keys) this.#memory.read();
      this.#replace(this.#caret, this.#caret, text);
      return this.#show(client);
    }
    // 3.14 and 9:30 keep their signs.
    const isInNumber = !this.#keys && /[.,:]/.test(text) && /\d$/.test(client.textBeforeCaret);
    return isPunctuation(text) && !isInNumber && this.#punctuate(text, client);
  }

  didCommandBySelector(selector: string, client: InputClient): boolean {
    const [keys, caret] = [this.#keys, this.#caret];
    if (!keys) return false;
    const move = MOVES[selector];
    if (move) this.#caret = Math.max(0, Math.min(caret + move, keys.length));
    else if (selector === 'insertNewline' && this.#browsed)
      this.candidateSelected(this.#browsed.text, client);
    else if (selector === 'insertNewline') this.commitComposition(client);
    else if (selector === 'cancelOperation') this.#clear();
    else if (selector === 'deleteForward') this.#replace(caret, caret + 1);
    else if (selector !== 'deleteBackward') return false;
    else if (this.#chosen.length && (!caret || caret === keys.length)) this.#unchoose();
    else if (caret) this.#replace(caret - 1, caret);
    // With its last letter deleted, a composition has only chosen words left, which go back to letters.
    if (!this.#keys && this.#chosen.length) this.#unchoose();
    return this.#show(client);
  }

  shiftTapped(client: InputClient): string {
    if (this.#keys) this.commitComposition(client);
    this.isLatin = !this.isLatin;
    return this.isLatin ? translate('Latin letters') : translate('Pinyin');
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

  candidates(): Soon<Candidate[]> {
    const browsed = this.#browsed;
    return when(this.#offers(), (offers) =>
      offers.map((offer) =>
        offer === browsed ? { text: offer.text, highlighted: true } : offer.text,
      ),
    );
  }

  candidateSelectionChanged(text: string): void {
    this.#offered.browsed = this.#offered.offers.find((offer) => offer.text === text);
  }

  candidateSelected(text: string, client: InputClient): void {
    const { offers } = this.#offered;
    const offer = offers.find((each) => each.text === text) ?? {
      text,
      length: this.#keys.length,
    };
    this.#take(offer, offer !== offers[0]);
    if (this.#keys) return void this.#show(client);
    this.#learn(client);
    this.commitComposition(client);
  }

  get #browsed(): Offer | undefined {
    return this.#offered.keys === this.#keys ? this.#offered.browsed : undefined;
  }

  /** Only as it is committed, since until then a choice may be taken back. */
  #learn(client: InputClient): void {
    if (client.isPrivate) return;
    for (const { keys, text, isChange } of this.#chosen)
      if (isChange) this.#ranker.learn(keys, text);
    if (this.#chosen.length > 1) this.#ranker.learn(this.#joined('keys'), this.#joined('text'));
  }

  #offers(): Soon<Offer[]> {
    const keys = this.#keys;
    if (keys === this.#offered.keys) return this.#offered.offers;
    return when(this.#ranker.offers(keys), (offers) => {
      if (keys === this.#keys) this.#offered = { keys, offers };
      return offers;
    });
  }

  /** Commits the highlighted candidate, and then the mark. */
  #punctuate(key: string, client: InputClient): Handled {
    const keys = this.#keys;
    const mark = punctuate(key, client);
    const finish = ([first]: Offer[]): true => {
      const offer = this.#browsed ?? first;
      if (offer) this.#take(offer, offer !== first);
      this.#learn(client);
      const composed = this.composedString();
      this.#clear();
      client.insertText(composed + mark);
      return true;
    };
    const offers = this.#offers();
    if (!(offers instanceof Promise)) return finish(offers);
    // The mark is typed at once, and a late answer only converts what is before it.
    this.#replace(keys.length, keys.length, mark);
    this.#show(client);
    return offers.then((late) => {
      if (this.#keys !== keys + mark) return true;
      this.#keys = keys;
      return finish(late);
    });
  }

  /** Edits the keys, and leaves the caret after the edit. An apostrophe stays only after a letter. */
  #replace(start: number, end: number, text = ''): void {
    const tidy = (keys: string): string => keys.replace(/^'+|(')'+/g, '$1');
    const before = this.#keys.slice(0, start) + text;
    this.#keys = tidy(before + this.#keys.slice(end));
    this.#caret = tidy(before).length;
  }

  #take({ text, length }: Offer, isChange: boolean): void {
    this.#chosen.push({ text, keys: this.#keys.slice(0, length), isChange });
    this.#offered.browsed = undefined;
    this.#keys = this.#keys.slice(length);
    this.#caret = this.#keys.length;
  }

  #unchoose(): void {
    const { keys } = this.#chosen.pop()!;
    this.#keys = keys + this.#keys;
    this.#caret += keys.length;
  }

  #joined(part: 'text' | 'keys'): string {
    return this.#chosen.map((each) => each[part]).join('');
  }

  #clear(): void {
    this.#chosen = [];
    this.#keys = '';
    this.#caret = 0;
    this.#offered = { keys: '', offers: [] };
  }

  #show(client: InputClient): true {
    const chosen = this.#joined('text');
    const caret = { location: chosen.length + this.#caret, length: 0 };
    client.setMarkedText([chosen, ...splitSyllables(this.#keys)], caret);
    return true;
  }
}
