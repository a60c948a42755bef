const PROMPT = '\x1b[34mtide-clock\x1b[0m $ ';
const MARK = '\x1b7';
const TO_MARK = '\x1b8';
const ERASE_REST = '\x1b[J';
// eslint-disable-next-line no-control-regex -- A special key arrives as an escape sequence.
const KEYS = /\x1b(?:\[[\d;]*.|O.|.)?|./gsu;

/** Turns what a terminal sends into lines, with a caret and a history. */
export class LineEditor {
  #line: string[] = [];
  #caret = 0;
  #history: string[] = [];
  #recalled = 0;

  constructor(
    private readonly write: (text: string) => void,
    private readonly execute: (line: string) => string,
  ) {}

  /** Prints `output`, then the prompt and whatever has been typed. */
  prompt(output = ''): void {
    this.write(output + PROMPT + MARK);
    this.#draw();
  }

  input(data: string): void {
    for (const key of data.match(KEYS) ?? []) this.#press(key);
    this.#draw();
  }

  #press(key: string): unknown {
    switch (key) {
      case '\r':
        return this.#submit();
      case '\x03':
        return this.#finish('^C\n');
      case '\x7f':
        return this.#caret > 0 && this.#line.splice(--this.#caret, 1);
      case '\x1b[3~':
        return this.#line.splice(this.#caret, 1);
      case '\x1b[D':
        return this.#moveTo(this.#caret - 1);
      case '\x1b[C':
        return this.#moveTo(this.#caret + 1);
      case '\x1b[H':
        return this.#moveTo(0);
      case '\x1b[F':
        return this.#moveTo(Infinity);
      case '\x1b[A':
        return this.#recall(this.#recalled - 1);
      case '\x1b[B':
        return this.#recall(this.#recalled + 1);
      default:
        return key >= ' ' && this.#line.splice(this.#caret++, 0, key);
    }
  }

  #moveTo(index: number): void {
    this.#caret = Math.max(0, Math.min(index, this.#line.length));
  }

  #recall(index: number): void {
    if (index < 0 || index > this.#history.length) return;
    this.#recalled = index;
    this.#line = [...(this.#history[index] ?? '')];
    this.#moveTo(Infinity);
  }

  #submit(): void {
    const line = this.#line.join('');
    if (line.trim()) this.#history.push(line);
    this.#finish(`\n${this.execute(line)}`);
  }

  #finish(output: string): void {
    this.#moveTo(Infinity);
    this.#draw();
    this.#recall(this.#history.length);
    this.prompt(output);
  }

  /** Writing up to the caret again leaves wrapping and wide characters to the terminal. */
  #draw(): void {
    const beforeCaret = this.#line.slice(0, this.#caret).join('');
    this.write(TO_MARK + ERASE_REST + this.#line.join('') + TO_MARK + beforeCaret);
  }
}
