import { requestValidation } from 'appkit-elements/responder';
import { changed } from './changes';
import type { PaneName } from './editor';
import { samples } from './samples';

export class ProjectFile {
  readonly name: string;
  readonly pane: PaneName;
  #saved: string;
  #text: string;

  constructor(name: string, pane: PaneName, sample: string) {
    this.name = name;
    this.pane = pane;
    this.#text = this.#saved = load(name) ?? sample;
  }

  get saved(): string {
    return this.#saved;
  }

  get text(): string {
    return this.#text;
  }

  set text(text: string) {
    this.#text = text;
    requestValidation();
    changed();
  }

  get isEdited(): boolean {
    return this.#text !== this.#saved;
  }

  /** Throws if storage is blocked or full, and the file stays edited. */
  save(): void {
    localStorage.setItem(keyFor(this.name), this.#text);
    this.#saved = this.#text;
    changed();
  }
}

const keyFor = (name: string) => `workbench/${name}`;

function load(name: string): string | null {
  try {
    return localStorage.getItem(keyFor(name));
  } catch {
    // With storage blocked the samples still open, and Save says what is wrong.
    return null;
  }
}

export const files = samples.map(({ name, pane, text }) => new ProjectFile(name, pane, text));
