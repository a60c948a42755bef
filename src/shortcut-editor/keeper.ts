import { userShortcuts } from '../commands/choices.js';
import { redrawAll } from '../dom/redraw.js';
import { singleton } from '../dom/singleton.js';
import { translate } from '../theme/translate.js';
import { type Choices, parse, serialize } from './format.js';

/** Where choices are kept. `localStorage` and `sessionStorage` both fit. */
export interface ShortcutStore {
  getItem(key: string): string | null;
  setItem(key: string, value: string): void;
}

/** A command and its new shortcut: null for none, and undefined to go back to the app's own. */
export type Change = [command: string, shortcut: string | null | undefined];

type Unsaved = Map<Change[0], Change[1]>;

/** By store and key. These hold for the page's life, whatever the store or another tab says. */
const unsavedChanges = singleton(
  'unsaved-shortcuts',
  () => new WeakMap<object, Map<string, Unsaved>>(),
);

function unsavedIn(store: object, key: string): Unsaved {
  const byKey = unsavedChanges.get(store) ?? new Map<string, Unsaved>();
  const unsaved: Unsaved = byKey.get(key) ?? new Map();
  unsavedChanges.set(store, byKey.set(key, unsaved));
  return unsaved;
}

/** Keeps the page's choices in step with a store, and never writes over what it cannot read. */
export class Keeper {
  /** Why choices are not being saved, for the user. */
  problem = '';

  /** Whether that is because the store holds something that cannot be read. */
  isUnreadable = false;

  readonly #place: () => [ShortcutStore | null, key: string];

  constructor(place: () => [ShortcutStore | null, key: string]) {
    this.#place = place;
  }

  /**
   * Reads the store afresh, so that another tab's choices survive, then applies and saves changes.
   * With `replaces`, the user has asked that what cannot be read be written over.
   */
  sync(changes: Change[] = [], replaces = false): void {
    const [own, key] = this.#place();
    // Merely naming `localStorage` throws where it is blocked.
    const unsaved = unsavedIn(own ?? window, key);
    this.isUnreadable = false;
    let choices: Choices = new Map();
    const apply = (): void => {
      for (const [command, shortcut] of unsaved) {
        if (shortcut === undefined) choices.delete(command);
        else choices.set(command, shortcut);
      }
    };
    for (const change of changes) unsaved.set(...change);
    let problem = translate(
      'Changes last until this page closes, because storage is blocked or full.',
    );
    try {
      const store = own ?? localStorage;
      const text = store.getItem(key);
      const blocked = problem;
      problem = translate(
        'Changes last until this page closes, because what was saved before cannot be read.',
      );
      this.isUnreadable = !replaces;
      if (text && !replaces) choices = parse(text);
      this.isUnreadable = false;
      problem = blocked;
      apply();
      if (unsaved.size || replaces) store.setItem(key, serialize(choices));
      unsaved.clear();
      this.problem = '';
    } catch (error) {
      this.problem = `${problem} ${(error as Error).message}`;
      apply();
    }
    userShortcuts.choices = choices;
    redrawAll();
  }
}
