import { spendKey } from '../dom/held-key.js';
import { singleton } from '../dom/singleton.js';
import { textFieldOf } from '../dom/text-field.js';
import { globalOf, originOf } from '../dom/tree.js';
import { editingActionOf, isModifierKey, isTyping, strokesOf } from '../keys/match.js';
import { isOfferedKey } from '../keys/offer.js';
import { isClipboardAction, runWithClipboard } from '../responder/editing/clipboard-key.js';
import { isEditingAction } from '../responder/editing/keys.js';
import { innermostFocus } from '../responder/focus.js';
import { commandsFor } from './shortcut-index.js';
import type { CommandSource } from './source.js';

/**
 * What came of a key press: a command `ran`; it is `disabled`; it is left to the browser's
 * `native` editing; it `awaits-clipboard`; or null if no command has the key.
 */
export type Outcome = 'ran' | 'disabled' | 'native' | 'awaits-clipboard' | null;

/** Key presses that have their command, and cannot be cancelled to say so. */
const spokenFor = singleton('spoken-for', () => new WeakSet<Event>());

/** Offers a key press to each source in turn, and keeps it from the browser if one has it. */
export function offerKey(sources: Iterable<CommandSource>, event: KeyboardEvent): Outcome {
  if (event.defaultPrevented || spokenFor.has(event) || isOfferedKey(event)) return null;
  let best: Outcome = null;
  for (const source of sources) {
    const outcome = runKey(source, event, event.isTrusted);
    if (outcome === 'ran') event.preventDefault();
    if (outcome === 'awaits-clipboard') spokenFor.add(event);
    if (outcome === 'ran' || outcome === 'awaits-clipboard') return outcome;
    if (outcome && best !== 'native') best = outcome;
  }
  // Not cancelled until the event has been everywhere, since a menu further out may yet run it.
  if (best === 'disabled') cancelLast(event);
  return best;
}

/** Runs the command that has this key press. With `mayWait`, one for the clipboard waits for its event. */
export function runKey(source: CommandSource, event: KeyboardEvent, mayWait = false): Outcome {
  const strokes = strokesOf(event);
  const isKnown = commandsFor(source, strokes).length > 0;
  if (!(isKnown || source.hasDelegates) || isTyping(event) || source.isBlocked) {
    return null;
  }
  const run = (): Outcome => runCommand(source, event, strokes, mayWait);
  const outcome = run();
  const isSettled = outcome && outcome !== 'disabled';
  if (isSettled || !source.hasDelegates || !strokes.length || isModifierKey(event)) return outcome;
  return source.askDelegates(event) ? 'ran' : (run() ?? outcome);
}

function runCommand(
  source: CommandSource,
  event: KeyboardEvent,
  strokes: string[],
  mayWait: boolean,
): Outcome {
  const browsersAction = source.isOpen ? undefined : editingActionOf(strokes);
  let outcome: Outcome = null;
  for (const command of commandsFor(source, strokes)) {
    const control = command.control();
    if (!control || control.isHidden) continue;
    const claim = control.validate();
    const { action, isEnabled } = control;
    // Copying text on a page must work even though nothing on the chain has `copy`.
    const isBrowsers = isEnabled
      ? claim?.isBuiltIn && browsersAction === action
      : textFieldOf(originOf(event)) || (isEditingAction(action) && !claim);
    if (isBrowsers && browsersAction) {
      if (isEnabled) control.flash();
      outcome = 'native';
    } else if (isEnabled) {
      source.endTracking();
      control.flash();
      if (mayWait && claim && browsersAction === action && isClipboardAction(action)) {
        runWithClipboard(event, action, (data) => control.perform(claim, data));
        return 'awaits-clipboard';
      }
      const focused = innermostFocus();
      control.perform(claim);
      // A shortcut repeats while it is held, but not into whatever it has opened.
      if (innermostFocus() !== focused) spendKey();
      return 'ran';
    }
    outcome ??= 'disabled';
  }
  return outcome;
}

function cancelLast(event: KeyboardEvent): void {
  const view = globalOf(originOf(event) ?? document);
  if (event.currentTarget === view) return event.preventDefault();
  const cancel = (each: Event): void => void (each === event && event.preventDefault());
  view.addEventListener('keydown', cancel, { once: true });
}
