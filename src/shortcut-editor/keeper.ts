import { userShortcuts } from '../commands/choices.js';
import { redrawAll } from '../dom/redraw.js';
import { translate } from '../theme/translate.js';
import { type Choices, parse, serialize } from './format.js';

/** Where choices are kept. `localStorage` and `sessionStorage` both fit. */
export interface ShortcutStore {
  getItem(key: string): string | null;
  setItem(key: string, value: string): void;
}

/** A command and its new shortcut: null for none, and undefined to go back to the app's own. */
export type Change = [command: string, shortcut: string | null | undefined];

/** Keeps the page's choices in step with a store, and never writes over what it cannot read. */
export class Keeper {
  /** Why choices are not being saved, for the user. */
  problem = '';

  readonly #place: () => [ShortcutStore, key: string];
  /** These hold for the page's life, whatever the store or another tab says. */
  readonly #unsaved = new Map<Change[0], Change[1]>();

  constructor(place: () => [ShortcutStore, key: string]) {
    this.#place = place;
  }

  /** Reads the store afresh, so that another tab's choices survive, then applies and saves changes. */
  sync(changes: Change[] = []): void {
    let choices: Choices = new Map();
    const apply = (): void => {
      for (const [command, shortcut] of this.#unsaved) {
        if (shortcut === undefined) choices.delete(command);
        else choices.set(command, shortcut);
      }
    };
    for (const change of changes) this.#unsaved.set(...change);
    let problem = translate(
      'Changes last until this page closes, because storage is blocked or full.',
    );
    try {
      const [store, key] = this.#place();
      const text = store.getItem(key);
      const blocked = problem;
      problem = translate(
        'Changes last until this page closes, because what was saved before cannot be read.',
      );
      if (text) choices = parse(text);
      problem = blocked;
      apply();
      if (this.#unsaved.size) store.setItem(key, serialize(choices));
      this.#unsaved.clear();
      this.problem = '';
    } catch (error) {
      this.problem = `${problem} ${(error as Error).message}`;
      apply();
    }
    userShortcuts.choices = choices;
    redrawAll();
  }
}
