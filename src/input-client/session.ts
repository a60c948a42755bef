import type { ReactiveControllerHost } from 'lit';
import { post } from '../dom/events.js';
import { spendKey } from '../dom/held-key.js';
import { attempt, report } from '../dom/report.js';
import type { Candidate, Handled, InputMethod } from '../input-methods/protocol.js';
import { heldModifiers, SHIFT } from '../keys/modifiers.js';
import { isCharacter } from '../keys/parse.js';
import { CandidateList } from './candidate-list.js';
import { Composition } from './composition.js';
import { replayKey } from './insert.js';
import { modifiersOf, selectorFor, typedText } from './key-bindings.js';

/** The keys that a candidate window takes first, and those that it takes if the method declines. */
const WINDOW_KEYS = /^([1-9]|ArrowUp|ArrowDown|PageUp|PageDown)$/;
const SPARE_KEYS = /^( |Enter|ArrowLeft|ArrowRight)$/;

/** Where the session's events go, and what draws it. */
type SessionHost = EventTarget & Pick<ReactiveControllerHost, 'requestUpdate'>;

/** One input method at work in one field: routes its keys, in order, and asks for its candidates. */
export class Session {
  readonly client: Composition;
  list = new CandidateList();

  readonly #host: SessionHost;
  readonly #method: InputMethod;
  /** Keys that wait for an answer, and those behind them. */
  readonly #queue: KeyboardEvent[] = [];
  /** The answers that are still wanted: to a key, and to the latest call for candidates. */
  #awaitedKey: Promise<boolean> | null = null;
  #awaitedList: unknown = null;
  /** Whether the method has changed the composition since it was last asked for candidates. */
  #isStale = false;
  #hasMovedHighlight = false;
  /** Whether the latest call for candidates failed, and the key that it was last made again for. */
  #hasListFailed = false;
  #retriedFor: Event | null = null;

  constructor(host: SessionHost, method: InputMethod, field: HTMLElement) {
    this.#host = host;
    this.#method = method;
    this.client = new Composition(host, field, () => {
      this.#isStale = true;
      host.requestUpdate();
      // A method may also speak up between keys, as from a timer.
      queueMicrotask(() => this.#isStale && this.#refresh());
    });
  }

  /** Offers a key press. Returns whether it was taken, which one that has to wait always is. */
  offer(event: KeyboardEvent): boolean {
    // These must not be stuck behind an answer that never comes, and cannot be replayed.
    const isUrgent =
      event.key === 'Escape' ||
      event.code === 'Tab' ||
      (!typedText(event) && heldModifiers(event) & ~SHIFT);
    if (isUrgent) this.#drain(true);
    else if (this.#queue.length || this.#mustWait(event)) return this.#queue.push(event) > 0;
    return this.#route(event);
  }

  /** Offers a press in the field. */
  point(event: PointerEvent): boolean {
    return (
      !!this.#method.handleEvent &&
      this.#ask(event, () => this.#method.handleEvent!(event, this.client))
    );
  }

  choose(index: number): void {
    const { client } = this;
    const method = this.#method;
    const text = this.list.texts[index];
    // A list that awaits its successor is of a composition that has moved on.
    if (text === undefined || this.#awaitedList) return;
    spendKey();
    this.#ask(null, () => {
      if (method.candidateSelected) {
        method.candidateSelected(text, client);
      } else {
        client.insertText(text);
        // The method is to forget its composition, not to insert it too.
        client.isMuted = true;
        attempt(() => method.commitComposition?.(client));
        client.isMuted = false;
      }
      return true;
    });
  }

  highlight(index: number): void {
    this.list.index = index;
    this.#hasMovedHighlight = true;
    attempt(() => this.#method.candidateSelectionChanged?.(this.list.texts[index]!, this.client));
    this.#isStale = false;
    this.#host.requestUpdate();
  }

  /** Ends the composition now, with every key that was waiting. */
  commit(): void {
    this.#drain(true);
    this.#finish();
  }

  #finish(): void {
    const { client } = this;
    if (client.marked) attempt(() => this.#method.commitComposition?.(client));
    // What a method leaves behind is still what the user typed.
    client.insertText(client.marked);
    this.#refresh();
  }

  #mustWait(event: KeyboardEvent): boolean {
    const { key } = event;
    if (this.#hasListFailed && this.#retriedFor !== event && /^[ 1-9]$/.test(key)) {
      this.#retriedFor = event;
      this.#refresh();
    }
    return (
      !!this.#awaitedKey || (!!this.#awaitedList && (WINDOW_KEYS.test(key) || SPARE_KEYS.test(key)))
    );
  }

  #drain(isForced = false): void {
    const queue = this.#queue;
    while (queue[0] && (isForced || !this.#mustWait(queue[0]))) {
      const event = queue.shift()!;
      if (!this.#route(event)) this.#replay(event);
    }
    if (isForced) this.#awaitedKey = null;
  }

  #replay(event: KeyboardEvent): void {
    const { client } = this;
    client.isInserting = true;
    replayKey(client.field, event, typedText(event));
    client.isInserting = false;
  }

  #route(event: KeyboardEvent): boolean {
    const { key } = event;
    const isPlain = !heldModifiers(event) || !!typedText(event);
    const hasWindow = (): boolean => isPlain && !this.#awaitedList && this.list.items.length > 0;
    const isChoice =
      key === 'Enter' && this.#hasMovedHighlight && !this.#method.candidateSelectionChanged;
    if (!(hasWindow() && (WINDOW_KEYS.test(key) || isChoice))) {
      if (this.#ask(event, () => this.#callMethod(event))) return true;
      if (!(hasWindow() && SPARE_KEYS.test(key))) {
        // The key is about to act on the field, where the marked text is not yet.
        this.#finish();
        return false;
      }
    }
    const { list } = this;
    const index = list.indexAfter(key);
    if (index === undefined) this.choose(+key ? list.pageStart + +key - 1 : list.index);
    else this.highlight(index);
    return true;
  }

  #callMethod(event: KeyboardEvent): Handled | undefined {
    const { client } = this;
    const method = this.#method;
    if (method.handleEvent) return method.handleEvent(event, client);
    if (method.inputTextWithKey) {
      return method.inputTextWithKey(
        isCharacter(event.key) ? event.key : '',
        event.code,
        modifiersOf(event),
        client,
      );
    }
    const selector = selectorFor(event, method);
    const text = typedText(event);
    return selector
      ? method.didCommandBySelector?.(selector, client)
      : !!text && method.inputText?.(text, client);
  }

  /** Calls the method, and brings the marked text and the candidates up to date with its answer. */
  #ask(event: Event | null, call: () => Handled | undefined): boolean {
    const { client } = this;
    const method = this.#method;
    const settle = (isHandled: unknown): boolean => {
      const composed =
        isHandled && !this.#isStale && attempt(() => method.composedString?.(client));
      if (typeof composed === 'string' && composed !== client.marked)
        client.setMarkedText(composed);
      if (this.#isStale) this.#refresh();
      return !!isHandled;
    };
    let answer: Handled | undefined;
    try {
      answer = call();
    } catch (error) {
      report(error);
      this.#finish();
    }
    if (!(answer instanceof Promise)) return settle(answer);

    const awaited = (this.#awaitedKey = answer);
    const resume = (isHandled: boolean): void => {
      if (this.#awaitedKey !== awaited) return;
      this.#awaitedKey = null;
      if (!settle(isHandled) && event instanceof KeyboardEvent) {
        this.#finish();
        this.#replay(event);
      }
      this.#drain();
    };
    // After a failure the composition stays as it was, to be tried again or committed.
    awaited.then(resume, (error: unknown) => {
      report(error);
      resume(!!client.marked);
    });
    return true;
  }

  #refresh(): void {
    const { client } = this;
    this.#isStale = this.#hasListFailed = false;
    const answer = client.marked ? attempt(() => this.#method.candidates?.(client)) : undefined;
    const isLate = answer instanceof Promise;
    this.#awaitedList = isLate ? answer : null;
    // Until it comes, the old list stays on screen, and keys that would choose from it wait.
    if (!isLate) return this.#show(answer);
    void answer.catch(report).then((candidates) => {
      if (this.#awaitedList !== answer) return;
      this.#awaitedList = null;
      this.#hasListFailed = !candidates;
      this.#show(candidates ?? []);
      this.#drain();
    });
  }

  #show(candidates?: readonly Candidate[]): void {
    const before = this.list.texts.join('\n');
    this.list = attempt(() => new CandidateList(candidates ?? [])) ?? new CandidateList();
    this.#hasMovedHighlight = false;
    this.#host.requestUpdate();
    const { texts } = this.list;
    if (texts.join('\n') !== before)
      post(this.#host, 'ns-candidates-change', { candidates: texts });
  }
}
