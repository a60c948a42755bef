import { consume, whileUsed } from '../dom/events.js';
import { listenEverywhere } from '../dom/frames.js';
import { isComposing, isTyping, physicalKey } from '../keys/match.js';
import { ALT, heldModifiers } from '../keys/modifiers.js';
import { isCharacter } from '../keys/parse.js';
import { isBehindModal } from '../responder/chain.js';
import { offerKey } from './key-equivalents.js';
import { menuBars } from './main-menu.js';
import type { NSMenuBar } from './menu-bar.js';
import { Rows } from './rows.js';
import { endTracking, type Tracker } from './tracker.js';
import { findMnemonic } from './typeahead.js';

const usableBars = (): NSMenuBar[] =>
  menuBars.all.filter((bar) => bar.getClientRects().length && !isBehindModal(bar));

function enter(bar: NSMenuBar): Tracker {
  const tracker = bar.view.tracker!;
  endTracking();
  tracker.enter();
  tracker.isKeyboardDriven = true;
  return tracker;
}

function openByMnemonic(bar: NSMenuBar, event: KeyboardEvent): boolean {
  const rows = new Rows(bar.list.entries, false);
  const row = [event.key, physicalKey(event.code) ?? event.key]
    .slice(0, /^[a-z\d]$/i.test(event.key) ? 1 : 2)
    .map((letter) => findMnemonic(letter, rows, -1))
    .find((each) => each >= 0);
  if (row === undefined) return false;
  const title = bar.list.itemAt(rows.indexAt(row));
  const shown = bar.view.shownFor(title);
  const tracker = enter(bar);
  tracker.activate(bar, shown, 'first');
  if (shown !== title) tracker.activate(shown.submenu!, title, 'first');
  return true;
}

function onKeyDown(event: KeyboardEvent): void {
  if (
    offerKey(menuBars.all, event) ||
    event.ctrlKey ||
    event.defaultPrevented ||
    isComposing(event)
  )
    return;
  const held = heldModifiers(event);
  if (event.key === 'F10' && !held) {
    const [bar] = usableBars();
    if (!bar) return;
    consume(event);
    enter(bar).focusMenu(bar, 'first');
  } else if (held === ALT && isCharacter(event.key) && !isTyping(event)) {
    if (usableBars().some((bar) => openByMnemonic(bar, event))) consume(event);
  }
}

/** The page-wide keys of menu bars: shortcuts, F10 and mnemonics. Heard last, so the page goes first. */
export const listenForBarKeys = whileUsed(() => listenEverywhere({ keydown: onKeyDown }));
