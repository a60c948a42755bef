import { pageEdition } from '../dom/redraw.js';
import { attempt } from '../dom/report.js';
import { singleton } from '../dom/singleton.js';
import { textFieldOf } from '../dom/text-field.js';
import { originOf, globalOf } from '../dom/tree.js';
import { editingActionOf, isTyping, strokeOf, strokesOf } from '../keys/match.js';
import { isOfferedKey } from '../keys/offer.js';
import { sendAction } from '../responder/actions.js';
import { isBehindModal } from '../responder/chain.js';
import { runWithClipboard } from '../responder/editing/clipboard-key.js';
import { isEditingAction } from '../responder/editing/keys.js';
import { isReachable, perform, validate } from './command.js';
import {
  type Entry,
  itemAtPath,
  type Path,
  shortcutOf,
  submenuOf,
  userChoiceFor,
} from './entry.js';
import { fillsMenu } from './filler.js';
import type { NSMenuBase } from './menu-base.js';
import { endTracking } from './tracker.js';
import type { MenuDelegate } from './types.js';

/** Built on the first key press after a change, so that the others need no walk of the tree. */
export interface ShortcutIndex {
  byStroke: Map<string, Path[]>;
  /** The menus whose delegates have a say. */
  delegated: Path[];
  edition: number;
}

function buildIndex(menu: NSMenuBase): ShortcutIndex {
  const index: ShortcutIndex = { byStroke: new Map(), delegated: [], edition: pageEdition() };
  const visit = (entries: readonly Entry[], delegate: MenuDelegate | null, path: Path): void => {
    if (delegate?.menuHasKeyEquivalent || fillsMenu(delegate)) index.delegated.push(path);
    entries.forEach((entry, at) => {
      if (entry.hidden) return;
      const submenu = submenuOf(entry);
      if (submenu) return visit(submenu.entries, submenu.delegate, [...path, at]);
      const shortcut = shortcutOf(entry);
      if (!shortcut) return;
      const stroke = strokeOf(shortcut);
      const paths = index.byStroke.get(stroke);
      // The user's choice comes before the app's.
      if (paths) paths[userChoiceFor(entry) ? 'unshift' : 'push']([...path, at]);
      else index.byStroke.set(stroke, [[...path, at]]);
    });
  };
  visit(menu.list.entries, menu.delegate, []);
  return index;
}

function indexOf(menu: NSMenuBase): ShortcutIndex {
  menu.list.sync();
  if (menu.shortcuts?.edition !== pageEdition()) menu.shortcuts = buildIndex(menu);
  return menu.shortcuts;
}

/**
 * What came of a key press: a command `ran`; its item is `disabled`; it is left to the browser's
 * `native` editing; its command `awaits-clipboard`; or null if no item has it.
 */
export type Outcome = 'ran' | 'disabled' | 'native' | 'awaits-clipboard' | null;

export function runKeyEquivalent(menu: NSMenuBase, event: KeyboardEvent, mayWait = false): Outcome {
  const strokes = strokesOf(event);
  const { byStroke, delegated } = indexOf(menu);
  const isKnown = strokes.some((stroke) => byStroke.has(stroke));
  if (!(isKnown || delegated.length) || isTyping(event) || isBehindModal(menu)) return null;

  const outcome = runItem(menu, event, strokes, mayWait);
  if ((outcome && outcome !== 'disabled') || !delegated.length || !couldBeShortcut(event)) {
    return outcome;
  }
  return askDelegates(menu, event) ? 'ran' : (runItem(menu, event, strokes, mayWait) ?? outcome);
}

const couldBeShortcut = (event: KeyboardEvent): boolean =>
  strokesOf(event).length > 0 && !/^(Shift|Control|Alt|AltGraph|Meta|CapsLock)$/.test(event.key);

function runItem(
  menu: NSMenuBase,
  event: KeyboardEvent,
  strokes: string[],
  mayWait: boolean,
): Outcome {
  const { byStroke } = indexOf(menu);
  let outcome: Outcome = null;
  for (const path of strokes.map((stroke) => byStroke.get(stroke)).find(Boolean) ?? []) {
    const item = itemAtPath(menu, path);
    if (!item) continue;
    const claim = validate(item);
    const runs = isReachable(item);
    // Copying text on a page must work even though nothing on the chain has `copy`.
    const isBrowsers = runs
      ? claim?.isBuiltIn && editingActionOf(strokes) === item.action
      : textFieldOf(originOf(event)) || (isEditingAction(item.action) && !claim);
    if (isBrowsers && editingActionOf(strokes) && !menu.isOpen) {
      if (runs) menu.flashTitle(path[0]!);
      outcome = 'native';
    } else if (runs) {
      const action = editingActionOf(strokes);
      const waits = mayWait && claim && !claim.isBuiltIn && action === item.action && !menu.isOpen;
      endTracking();
      menu.flashTitle(path[0]!);
      if (waits && (action === 'cut' || action === 'copy' || action === 'paste')) {
        runWithClipboard(event, action, (data) => item.menu && perform(item, claim, data));
        return 'awaits-clipboard';
      }
      perform(item, claim);
      return 'ran';
    }
    outcome ??= 'disabled';
  }
  return outcome;
}

/** Returns whether a delegate's own answer ran. Those that have none get their menus filled. */
function askDelegates(root: NSMenuBase, event: KeyboardEvent): boolean {
  for (const path of indexOf(root).delegated) {
    const item = itemAtPath(root, path);
    const menu = path.length ? item?.submenu : root;
    if (!menu?.delegate || !isReachable(item)) continue;
    if (menu.delegate.menuHasKeyEquivalent) {
      const command = attempt(() => menu.delegate!.menuHasKeyEquivalent!(menu, event));
      if (!command) continue;
      endTracking();
      if (!sendAction(command.action, command.target, menu)) continue;
      if (item) root.flashTitle(path[0]!);
      return true;
    }
    if (!menu.isOpen && !menu.filler.isLoading) void menu.filler.fill('key');
  }
  return false;
}

/** Key presses that have their command, and cannot be cancelled to say so. */
const spokenFor = singleton('spoken-for', () => new WeakSet<Event>());

/** Offers a key press to each menu in turn, and keeps it from the browser if one has it. */
export function offerKey(menus: Iterable<NSMenuBase>, event: KeyboardEvent): Outcome {
  if (event.defaultPrevented || spokenFor.has(event) || isOfferedKey(event)) return null;
  let best: Outcome = null;
  for (const menu of menus) {
    const outcome = runKeyEquivalent(menu, event, event.isTrusted);
    if (outcome === 'ran') event.preventDefault();
    if (outcome === 'awaits-clipboard') spokenFor.add(event);
    if (outcome === 'ran' || outcome === 'awaits-clipboard') return outcome;
    if (outcome && best !== 'native') best = outcome;
  }
  // Not cancelled until the event has been everywhere, since a menu further out may yet run it.
  if (best === 'disabled') cancelLast(event);
  return best;
}

function cancelLast(event: KeyboardEvent): void {
  const view = globalOf(originOf(event) ?? document);
  if (event.currentTarget === view) return event.preventDefault();
  const cancel = (each: Event): void => void (each === event && event.preventDefault());
  view.addEventListener('keydown', cancel, { once: true });
}
