import { when } from '../dictionary.js';
import type { Candidate, Handled, InputClient, InputMethod } from '../protocol.js';
import type { Clause, Converter } from './converter.js';
import { Reading } from './reading.js';
import { toKatakana } from './romaji.js';

const MOVES: Record<string, number> = {
  moveLeft: -1,
  moveRight: 1,
  moveToBeginningOfLine: -Infinity,
  moveToEndOfLine: Infinity,
};

/** A converted phrase: its clauses, the text that each has now, and the one being worked on. */
interface Conversion {
  clauses: (Clause & { text: string })[];
  active: number;
  wasResized: boolean;
}

/** The keys of a Japanese input method, while typing kana and while choosing among conversions. */
export class JapaneseMethod implements InputMethod {
  readonly keyBindings = {
    F6: 'toHiragana',
    F7: 'toKatakana',
    'Ctrl+J': 'toHiragana',
    'Ctrl+K': 'toKatakana',
  };

  readonly #converter: Converter;
  #reading = new Reading();
  #conversion: Conversion | null = null;
  /** Goes up with each change, so that a conversion which arrives after one is dropped. */
  #edition = 0;

  constructor(converter: Converter) {
    this.#converter = converter;
  }

  inputText(text: string, client: InputClient): Handled {
    const clause = this.#clause;
    if (text === ' ' && clause) {
      const { candidates } = clause;
      clause.text = candidates[(candidates.indexOf(clause.text) + 1) % candidates.length]!;
      return this.#show(client);
    }
    if (text === ' ') return !!this.#reading.text && this.#convert(client, 0, 0);
    if (clause) this.commitComposition(client);
    if (!this.#reading.text && /\d/.test(text)) return false;
    this.#reading.type(text);
    this.#converter.prefetch(
      this.#reading.text.slice(0, this.#reading.caret).replace(/[ -~]+$/, ''),
    );
    return this.#show(client);
  }

  didCommandBySelector(selector: string, client: InputClient): Handled {
    const reading = this.#reading;
    const conversion = this.#conversion;
    if (!reading.text || selector.endsWith('tab') || selector.endsWith('Tab')) return false;
    const move = MOVES[selector];
    const resize = MOVES[selector.replace('AndModifySelection', '')];
    if (selector === 'insertNewline') {
      this.commitComposition(client);
    } else if (selector === 'toHiragana' || selector === 'toKatakana') {
      const text = reading.settle();
      this.#conversion ??= {
        clauses: [{ reading: text, text, candidates: [text, toKatakana(text)] }],
        active: 0,
        wasResized: false,
      };
      const clause = this.#clause!;
      clause.text = selector === 'toKatakana' ? toKatakana(clause.reading) : clause.reading;
    } else if (!conversion) {
      if (selector === 'moveDown') return this.#convert(client, 0, 0);
      if (selector === 'cancelOperation') this.#reading = new Reading();
      if (selector === 'deleteBackward') reading.deleteBackward();
      if (selector === 'deleteForward') reading.deleteForward();
      if (move) reading.move(move);
    } else if (move) {
      conversion.active = Math.max(
        0,
        Math.min(conversion.active + move, conversion.clauses.length - 1),
      );
    } else if (resize) {
      return this.#convert(
        client,
        conversion.active,
        Math.max(1, this.#clause!.reading.length + resize),
      );
    } else if (selector === 'cancelOperation' || selector === 'deleteBackward') {
      this.#conversion = null;
    }
    return this.#show(client);
  }

  composedString(): string {
    return this.#conversion?.clauses.map(({ text }) => text).join('') ?? this.#reading.text;
  }

  originalString(): string {
    return this.#reading.keys;
  }

  commitComposition(client: InputClient): void {
    this.#reading.settle();
    const text = this.composedString();
    const { clauses = [], wasResized = false } = this.#conversion ?? {};
    this.#converter.learn(
      clauses.map((each) => [each.reading, each.text, each.text !== each.candidates[0]]),
      wasResized,
    );
    this.#reading = new Reading();
    this.#conversion = null;
    this.#edition++;
    client.insertText(text);
  }

  candidates(): Candidate[] {
    const clause = this.#clause;
    const scriptOf = (text: string): string | undefined =>
      text === clause!.reading
        ? 'ひらがな'
        : text === toKatakana(clause!.reading)
          ? 'カタカナ'
          : undefined;
    return (
      clause?.candidates.map((text) => ({
        text,
        annotation: scriptOf(text),
        highlighted: text === clause.text,
      })) ?? []
    );
  }

  candidateSelectionChanged(text: string, client: InputClient): void {
    this.#clause!.text = text;
    this.#show(client);
  }

  /** Settles a clause and goes on to the next, or after the last commits. */
  candidateSelected(text: string, client: InputClient): void {
    const conversion = this.#conversion!;
    this.#clause!.text = text;
    if (++conversion.active < conversion.clauses.length) this.#show(client);
    else this.commitComposition(client);
  }

  get #clause(): Conversion['clauses'][number] | undefined {
    return this.#conversion?.clauses[this.#conversion.active];
  }

  /** Converts from the clause at `active` on, giving that one `length` kana unless it is 0. */
  #convert(client: InputClient, active: number, length: number): Handled {
    const kept = this.#conversion?.clauses.slice(0, active) ?? [];
    const rest = this.#reading
      .settle()
      .slice(kept.reduce((sum, { reading }) => sum + reading.length, 0));
    this.#show(client);
    const edition = this.#edition;
    return when(this.#converter.convert(rest, length), (found) => {
      if (edition !== this.#edition) return true;
      const clauses = [
        ...kept,
        ...found.map((clause) => ({ ...clause, text: clause.candidates[0]! })),
      ];
      this.#conversion = { clauses, active, wasResized: length > 0 };
      return this.#show(client);
    });
  }

  #show(client: InputClient): true {
    this.#edition++;
    const { clauses, active = 0 } = this.#conversion ?? {};
    const texts = clauses?.map(({ text }) => text);
    if (texts)
      client.setMarkedText(texts, {
        location: texts.slice(0, active).join('').length,
        length: texts[active]!.length,
      });
    else client.setMarkedText(this.#reading.text, { location: this.#reading.caret, length: 0 });
    return true;
  }
}
