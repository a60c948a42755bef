import { type CSSResultGroup, html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { userShortcuts } from '../commands/choices.js';
import { type Listing, listingFor } from '../commands/listing.js';
import { allSources } from '../commands/source.js';
import { build } from '../dom/build.js';
import { NSElement } from '../dom/element.js';
import { consume, listen, post } from '../dom/events.js';
import { spendKey, watchHeldKeys } from '../dom/held-key.js';
import { reflect, text } from '../dom/reflect.js';
import { isVisible, observeView } from '../dom/support.js';
import { find } from '../dom/tree.js';
import { whileConnected } from '../dom/while-connected.js';
import { displayShortcut } from '../keys/display.js';
import type { Shortcut } from '../keys/parse.js';
import { observeValidation } from '../responder/validation.js';
import { baseStyles } from '../theme/styles.js';
import { translate } from '../theme/translate.js';
import { parse, readText, serialize } from './format.js';
import { type Change, Keeper, type ShortcutStore } from './keeper.js';
import { record } from './recorder.js';
import { isReserved } from './recording.js';
import { changesFor, clash, isSame, type Rivals, rivalsAmong, type Row, rowsOf } from './rows.js';
import { shortcutEditorStyles } from './shortcut-editor.styles.js';

/** What is going on with one command: it awaits a key press, or the user's word on a conflict. */
interface Task {
  command: string;
  contested?: Shortcut;
  /** Whether those keys are the command's own, which the user is going back to. */
  isReset?: boolean;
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
  #stopRecording: (() => void) | undefined;
  /** The commands that are listed, and how to stop hearing of changes to them. */
  #followed: { source: Listing | null; stop?(): void } = { source: null };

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
    if (name === 'for' && this.isConnected) this.#follow(listingFor(this));
    if (name === 'storage-key' && this.isConnected) this.#keeper.sync();
  }

  protected override render(): unknown {
    // An editor spends most of its life in a closed dialog.
    const rows = isVisible(this) ? this.#rows() : [];
    const rivals =
      rows.some(({ isChanged }) => isChanged) || this.#task ? this.#rivals() : () => [];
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
    const follow = (): void => this.#follow(listingFor(this));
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
      () => this.#stopRecording?.(),
    ];
  }

  #renderRow(row: Row, rivals: Rivals): TemplateResult {
    const { command, label, trail, shortcuts, isChanged } = row;
    const [shortcut] = shortcuts;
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
    return html`<li part="row" @keydown=${this.#onRowKeyDown}>
      <span>${label} <small>${trail}</small><em>${note}</em></span>
      <button
        part="shortcut"
        class=${task ? 'busy' : isChanged ? 'changed' : shortcut ? '' : 'none'}
        aria-label="${label}: ${keys}"
        @click=${(event: Event) => this.#onRowButton(event, () => this.#record(command))}
        @blur=${this.#onBlur}
      >
        <bdi>${keys}</bdi>
      </button>
      ${contested ? button(translate('Reassign'), false, () => this.#assign(command, contested, { isSettled: true, isReset: task.isReset })) : button(translate('Clear'), !shortcut, () => this.#assign(command, undefined))}
      ${contested ? button(translate('Cancel'), false, () => this.#setTask(null)) : button(translate('Reset'), !isChanged, () => this.#assign(command, row.originals[0], { isReset: true }))}
    </li>`;
  }

  /** Focus goes to the row's shortcut, since the button may be disabled next, and Safari gives it none. */
  #onRowButton({ currentTarget }: Event, run: () => void): void {
    (currentTarget as Element).parentNode!.querySelector('button')!.focus();
    run();
  }

  #record(command: string): void {
    this.#stopRecording?.();
    this.#setTask(
      { command },
      translate('Press the new keys. Backspace clears, and Escape cancels.'),
    );
    const before = this.#rows().find((row) => row.command === command);
    const choice = before && userShortcuts.choices.get(command);
    this.#stopRecording = record({
      cancelled: () => this.#setTask(null),
      recorded: (shortcut) => {
        // The first stroke was taken for the whole, and must not stay if the chord is contested.
        if (shortcut?.next && !this.#task) this.#keeper.sync([[command, choice]]);
        this.#assign(command, shortcut);
      },
    });
  }

  #onBlur(): void {
    this.#stopRecording?.();
    if (this.#task && !this.#task.contested) this.#setTask(null);
  }

  #onRowKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || !this.#task) return;
    consume(event);
    spendKey();
    this.#setTask(null);
  }

  #noteOn(row: Row, shortcut: Shortcut | undefined, rivals: Row[]): string {
    if (rivals.length) return translate('Also used by {commands}.', { commands: namesOf(rivals) });
    return shortcut && !row.originals.some((each) => isSame(each, shortcut)) && isReserved(shortcut)
      ? translate('Browsers keep these keys for themselves.')
      : '';
  }

  #assign(
    command: string,
    shortcut: Shortcut | undefined,
    { isSettled = false, isReset = false } = {},
  ): void {
    const row = this.#rows().find((each) => each.command === command);
    if (!row) return;
    const rivals = this.#rivals()(row, shortcut);
    const said = `${row.label}: ${shortcut ? displayShortcut(shortcut) : translate('None')}.`;
    if (rivals.length && !isSettled) {
      const task = { command, contested: shortcut, isReset };
      return this.#setTask(task, `${said} ${this.#noteOn(row, shortcut, rivals)}`);
    }
    // A rival keeps another shortcut, if it has one.
    const yielded = rivals
      .filter((each) => each.command)
      .flatMap((each) =>
        changesFor(
          each,
          each.shortcuts.find((own) => !clash(own, shortcut!)),
        ),
      );
    const stuck = rivals.filter((each) => !each.command);
    this.#change(
      [...yielded, ...changesFor(row, shortcut, isReset)],
      `${said} ${this.#noteOn(row, shortcut, stuck)}`,
    );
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
  #follow(source: Listing | null): void {
    if (source === this.#followed.source) return;
    this.#followed.stop?.();
    this.#followed = { source, stop: source?.observe(() => this.requestUpdate()) };
    this.requestUpdate();
  }

  #rows(): Row[] {
    return rowsOf(listingFor(this)?.list() ?? []);
  }

  /** Any shortcut on the page may be in the way, whichever menu it is in. */
  #rivals(): Rivals {
    const commands = [listingFor(this), ...allSources()].flatMap((source) => source?.list() ?? []);
    return rivalsAmong(rowsOf(commands));
  }

  #resets(): Change[] {
    return this.#rows().flatMap((row) => changesFor(row, undefined, true));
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
