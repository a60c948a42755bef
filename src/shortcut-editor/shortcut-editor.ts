import { type CSSResultGroup, html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { userShortcuts } from '../commands/choices.js';
import { type CommandSource, sourceFor } from '../commands/source.js';
import { build } from '../dom/build.js';
import { NSElement } from '../dom/element.js';
import { listen, post, take } from '../dom/events.js';
import { spendKey, watchHeldKeys } from '../dom/held-key.js';
import { reflect, text } from '../dom/reflect.js';
import { isVisible, observeView } from '../dom/support.js';
import { find } from '../dom/tree.js';
import { whileConnected } from '../dom/while-connected.js';
import { displayShortcut, spellShortcut } from '../keys/display.js';
import type { Shortcut } from '../keys/parse.js';
import { observeValidation } from '../responder/validation.js';
import { baseStyles } from '../theme/styles.js';
import { translate } from '../theme/translate.js';
import { parse, readText, serialize } from './format.js';
import { type Change, Keeper, type ShortcutStore } from './keeper.js';
import { isReserved, shortcutFrom } from './recording.js';
import { isSame, type Rivals, rivalsAmong, type Row, rowsOf } from './rows.js';
import { shortcutEditorStyles } from './shortcut-editor.styles.js';

/** What is going on with one command: it awaits a key press, or the user's word on a conflict. */
interface Task {
  command: string;
  contested?: Shortcut;
}

const MOST_NAMES = 5;

const namesOf = (rows: Row[]): string =>
  rows
    .slice(0, MOST_NAMES)
    .map(({ label }) => label)
    .join(', ') + (rows.length > MOST_NAMES ? ', …' : '');

/**
 * Lets users choose their own shortcuts for a menu's commands, and keeps their choices.
 *
 * @tag ns-shortcut-editor
 * @csspart list - The scrolling box around the commands.
 * @csspart row - Each command.
 * @csspart shortcut - The button that shows and records its keys.
 * @csspart status - The line that reports what happened.
 * @fires {CustomEvent<null>} ns-shortcuts-did-change - The choices were changed here, or imported.
 */
export class NSShortcutEditor extends NSElement {
  static override styles: CSSResultGroup = [baseStyles, shortcutEditorStyles];

  /** The id of the menu whose commands are listed. The default is the main menu. */
  @reflect(text, 'for') htmlFor!: string;

  /** The key in the store. The default is `appkit-elements.shortcuts`. */
  @reflect({ ...text, fallback: 'appkit-elements.shortcuts' }) storageKey!: string;

  readonly #keeper = new Keeper(() => [this.#store, this.storageKey]);
  #store: ShortcutStore | null = null;
  #task: Task | null = null;
  #message = '';
  /** The commands that are listed, and how to stop hearing of changes to them. */
  #followed: { source: CommandSource | null; stop?(): void } = { source: null };

  constructor() {
    super();
    whileConnected(this, () => this.#watch());
  }

  /** Where choices are kept. Null means `localStorage`. Setting it reads it, even if it is the same. */
  get store(): ShortcutStore | null {
    return this.#store;
  }
  set store(store: ShortcutStore | null) {
    if (store && !store.setItem) throw new TypeError('A store needs getItem and setItem.');
    this.#store = store ?? null;
    if (this.isConnected) this.#keeper.sync();
  }

  /** The choices, as the text of a file. */
  exportShortcuts(): string {
    return serialize(userShortcuts.choices);
  }

  /** Replaces the choices with those of a file or its text. Rejects, changing nothing, for a bad one. */
  async importShortcuts(file: Blob | string): Promise<void> {
    try {
      const choices = parse(await readText(file));
      this.#change([...this.#resets(), ...choices], translate('The shortcuts were imported.'));
    } catch (cause) {
      const message = `${translate('The file was not imported.')} ${(cause as Error).message}`;
      this.#setTask(null, message);
      throw new Error(message, { cause });
    }
  }

  /** Gives the listed commands their own shortcuts back. Choices for absent ones are kept. */
  resetAll(): void {
    this.#change(this.#resets(), translate('All shortcuts were reset.'));
  }

  /** @internal */
  protected override attributeChanged(
    name: string,
    old: string | null,
    value: string | null,
  ): void {
    super.attributeChanged(name, old, value);
    if (name === 'for' && this.isConnected) this.#follow(sourceFor(this));
    if (name === 'storage-key' && this.isConnected) this.#keeper.sync();
  }

  protected override render(): unknown {
    // An editor spends most of its life in a closed dialog.
    const rows = isVisible(this) ? this.#rows() : [];
    const rivals = rivalsAmong(rows);
    const onFile = ({ target }: Event): void => {
      const input = target as HTMLInputElement;
      // The user has been told, in the status line.
      if (input.files![0]) this.importShortcuts(input.files![0]).catch(() => {});
      input.value = '';
    };
    return html`
      <ul part="list" aria-label=${translate('Shortcuts')}>
        ${repeat(
          rows.filter(({ command }) => command),
          ({ command }) => command,
          (row) => this.#renderRow(row, rivals),
        )}
      </ul>
      <p part="status" role="status">${this.#message} ${this.#keeper.problem}</p>
      <footer>
        <button @click=${this.resetAll}>${translate('Reset All')}</button>
        <button @click=${() => find<HTMLInputElement>(this, 'input').click()}>
          ${translate('Import…')}
        </button>
        <button @click=${this.#download}>${translate('Export…')}</button>
        ${this.#keeper.isUnreadable ? html`<button @click=${this.#replaceStored}>${translate('Replace Saved Data')}</button>` : nothing}
        <input type="file" accept=".json" hidden @change=${onFile} />
      </footer>
    `;
  }

  #watch(): (() => void)[] {
    const follow = (): void => this.#follow(sourceFor(this));
    const sync = (): void => this.#keeper.sync();
    follow();
    sync();
    return [
      () => this.#follow(null),
      watchHeldKeys(),
      observeView(this, () => this.requestUpdate()),
      observeValidation(follow),
      listen(window, {
        storage: ({ key }) => (key ?? this.storageKey) === this.storageKey && sync(),
        // A page that comes back by Back has missed what other pages stored meanwhile.
        pageshow: sync,
      }),
      listen(window, { keydown: (event) => this.#onKeyDown(event) }, { capture: true }),
    ];
  }

  #renderRow(row: Row, rivals: Rivals): TemplateResult {
    const { command, label, trail, shortcut, isChanged } = row;
    const task = this.#task?.command === command ? this.#task : null;
    const contested = task?.contested;
    const shown = contested ?? shortcut;
    const keys =
      task && !contested
        ? translate('Press keys…')
        : shown
          ? displayShortcut(shown)
          : translate('None');
    const note = isChanged || contested ? this.#noteOn(row, shown, rivals(row, shown)) : '';
    const button = (name: string, isOff: boolean, run: () => void): TemplateResult =>
      html`<button
        aria-label="${name}: ${label}"
        ?disabled=${isOff}
        @click=${(event: Event) => this.#onRowButton(event, run)}
      >
        ${name}
      </button>`;
    return html`<li part="row">
      <span>${label} <small>${trail}</small><em>${note}</em></span>
      <button
        part="shortcut"
        class=${task ? 'busy' : isChanged ? 'changed' : shortcut ? '' : 'none'}
        aria-label="${label}: ${keys}"
        @click=${(event: Event) => this.#onRowButton(event, () => this.#setTask({ command }, translate('Press the new keys. Backspace clears, and Escape cancels.')))}
        @blur=${() => this.#task?.command === command && !this.#task.contested && this.#setTask(null)}
      >
        <bdi>${keys}</bdi>
      </button>
      ${contested ? button(translate('Reassign'), false, () => this.#assign(command, contested, true)) : button(translate('Clear'), !shortcut, () => this.#assign(command, null))}
      ${contested ? button(translate('Cancel'), false, () => this.#setTask(null)) : button(translate('Reset'), !isChanged, () => this.#assign(command, row.original))}
    </li>`;
  }

  /** Focus goes to the row's shortcut, since the button may be disabled next, and Safari gives it none. */
  #onRowButton({ currentTarget }: Event, run: () => void): void {
    (currentTarget as Element).parentNode!.querySelector('button')!.focus();
    run();
  }

  #onKeyDown(event: KeyboardEvent): void {
    const task = this.#task;
    if (!task || !this.matches(':focus-within')) return;
    const shortcut = shortcutFrom(event);
    const plain = shortcut?.modifiers ? '' : shortcut?.key;
    if ((event.key === 'Tab' && !event.ctrlKey) || (task.contested && plain !== 'Escape')) return;
    take(event);
    if (shortcut) spendKey();
    if (plain === 'Escape') this.#setTask(null);
    else if (shortcut && !event.repeat)
      this.#assign(task.command, plain === 'Backspace' ? null : shortcut);
  }

  #noteOn(row: Row, shortcut: Shortcut | null, rivals: Row[]): string {
    if (rivals.length) return translate('Also used by {commands}.', { commands: namesOf(rivals) });
    return shortcut && !isSame(shortcut, row.original) && isReserved(shortcut)
      ? translate('Browsers keep these keys for themselves.')
      : '';
  }

  #assign(command: string, shortcut: Shortcut | null, isSettled = false): void {
    const rows = this.#rows();
    const row = rows.find((each) => each.command === command);
    if (!row) return;
    const rivals = rivalsAmong(rows)(row, shortcut);
    const said = `${row.label}: ${shortcut ? displayShortcut(shortcut) : translate('None')}.`;
    if (rivals.length && !isSettled)
      return this.#setTask(
        { command, contested: shortcut! },
        `${said} ${this.#noteOn(row, shortcut, rivals)}`,
      );
    const changeOf = (each: Row, keys: Shortcut | null): Change => [
      each.command,
      isSame(keys, each.original) ? undefined : keys && spellShortcut(keys),
    ];
    const changes = [
      ...rivals.filter((each) => each.command).map((each) => changeOf(each, null)),
      changeOf(row, shortcut),
    ];
    this.#change(changes, `${said} ${this.#noteOn(row, shortcut, [])}`);
  }

  #change(changes: Change[], message: string): void {
    this.#keeper.sync(changes);
    this.#setTask(null, message);
    post(this, 'ns-shortcuts-did-change');
  }

  #setTask(task: Task | null, message = ''): void {
    this.#task = task;
    this.#message = message;
    this.requestUpdate();
  }

  /** The menu may arrive late, or give way to another. */
  #follow(source: CommandSource | null): void {
    if (source === this.#followed.source) return;
    this.#followed.stop?.();
    this.#followed = { source, stop: source?.observe(() => this.requestUpdate()) };
    this.requestUpdate();
  }

  #rows(): Row[] {
    return rowsOf(sourceFor(this));
  }

  #resets(): Change[] {
    return this.#rows().map(({ command }) => [command, undefined]);
  }

  #replaceStored(): void {
    this.#keeper.sync([], true);
    // The button is about to go.
    find(this, 'footer button').focus();
  }

  #download(): void {
    const href = URL.createObjectURL(
      new Blob([this.exportShortcuts()], { type: 'application/json' }),
    );
    build('a', { href, download: 'shortcuts.json' }).click();
    // Safari reads the file some time after the click.
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'ns-shortcut-editor': NSShortcutEditor;
  }
  interface GlobalEventHandlersEventMap {
    'ns-shortcuts-did-change': CustomEvent<null>;
  }
}
