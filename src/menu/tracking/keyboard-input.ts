import { offerKey } from '../../commands/run-key.js';
import { sourceOf } from '../../commands/source.js';
import { consume, listen } from '../../dom/events.js';
import { spendKey } from '../../dom/held-key.js';
import { clamp } from '../../dom/placement.js';
import { contains, isRtl } from '../../dom/tree.js';
import { noteKeyboard } from '../../keys/keyboard.js';
import { isAltCharacter, isComposing, physicalKey } from '../../keys/match.js';
import { isCharacter } from '../../keys/parse.js';
import type { MenuView } from '../view/menu-view.js';
import { hitOf } from './hit.js';
import type { End, Input, Tracker } from './tracker.js';
import { findMnemonic, Typeahead } from './typeahead.js';

/** The moves that keys can make. */
type KeyTarget = Pick<
  Tracker,
  | 'root'
  | 'stack'
  | 'parentOf'
  | 'isTracking'
  | 'isKeyboardDriven'
  | 'noteModifiers'
  | 'highlight'
  | 'highlightRow'
  | 'focusMenu'
  | 'openSubmenu'
  | 'goBack'
  | 'activate'
  | 'end'
>;

/** The keys of the WAI-ARIA menu and menubar patterns. */
export class KeyboardInput implements Input {
  readonly #tracker: KeyTarget;
  readonly #typeahead = new Typeahead();

  constructor(tracker: KeyTarget) {
    this.#tracker = tracker;
  }

  attach(): () => void {
    const tracker = this.#tracker;
    const root = tracker.root.menu;
    return listen(root, {
      keydown: (event) => this.#onKeyDown(event),
      keyup: (event) => {
        // Alt on its own would move focus to the browser's menu.
        if (event.key === 'Alt' && tracker.isTracking) event.preventDefault();
        if (!event.altKey) tracker.noteModifiers(event);
      },
      // Tab and screen readers move focus without us.
      focusin: (event) => {
        const { view, item } = hitOf(event);
        if (!view || !item || !tracker.stack.includes(view) || item === view.highlighted) return;
        if (!tracker.isTracking) tracker.isKeyboardDriven = true;
        tracker.highlight(view, item, false);
      },
      focusout: ({ relatedTarget }) => {
        // With no next element while tracking, a row was removed, which a redraw sees to.
        const hasLeft = relatedTarget
          ? !contains(root, relatedTarget as Node) && !contains(relatedTarget as Node, root)
          : !tracker.isTracking;
        if (hasLeft) tracker.end('left');
      },
    });
  }

  #onKeyDown(event: KeyboardEvent): void {
    const tracker = this.#tracker;
    const { root } = tracker;
    const { view } = hitOf(event);
    if (!view || !tracker.stack.includes(view) || isComposing(event)) return;
    noteKeyboard(event);
    if (event.key === 'Alt' || !event.altKey) tracker.noteModifiers(event);
    if (event.key === 'Tab')
      return tracker.end(root.isBar || root.menu.isTornOff ? 'root' : 'back');

    const isCommandKey = (event.ctrlKey || event.metaKey) && !isAltCharacter(event);
    if (!isCommandKey && (this.#type(view, event) || this.#navigate(view, event))) consume(event);
    else if (!root.isBar) offerKey([sourceOf(root.menu)], event);
  }

  #type(view: MenuView, event: KeyboardEvent): boolean {
    const { key, timeStamp } = event;
    const { rows, currentRow } = view;
    const isUnderway = this.#typeahead.isUnderway(timeStamp);
    if (!isCharacter(key) || (key === ' ' && !isUnderway)) return false;

    const letter = (event.altKey && physicalKey(event.code)) || key;
    const row = isUnderway ? -1 : findMnemonic(letter, rows, currentRow);
    if (row >= 0) {
      this.#tracker.highlightRow(view, row);
      const isOnlyOne = findMnemonic(letter, rows, row) === row;
      if (isOnlyOne) this.#tracker.activate(view, view.itemAt(row), 'first');
      return true;
    }
    if (event.altKey && !isAltCharacter(event)) return false;
    const match = this.#typeahead.add(key, timeStamp, rows, currentRow);
    this.#moveTo(view, match);
    // A space that continues no label is the key that chooses.
    return match >= 0 || key !== ' ';
  }

  #navigate(view: MenuView, event: KeyboardEvent): boolean {
    const tracker = this.#tracker;
    const { rows, currentRow: row, highlighted } = view;
    if (!/^(Shift|Alt|AltGraph|Dead|CapsLock)$/.test(event.key)) this.#typeahead.reset();
    switch (event.key) {
      case 'ArrowDown':
        if (view.isBar) this.#enterSubmenu(view, 'first');
        else this.#moveTo(view, rows.find(row + 1, 1));
        break;
      case 'ArrowUp':
        if (view.isBar) this.#enterSubmenu(view, 'last');
        else this.#moveTo(view, rows.find(Math.max(row, 0) - 1, -1));
        break;
      case 'ArrowLeft':
      case 'ArrowRight':
        this.#moveSideways(view, (event.key === 'ArrowRight') !== isRtl(view.menu) ? 1 : -1);
        break;
      case 'Home':
        this.#moveTo(view, rows.find(0, 1));
        break;
      case 'End':
        this.#moveTo(view, rows.find(-1, -1));
        break;
      case 'PageUp':
      case 'PageDown':
        this.#page(view, event.key === 'PageDown' ? 1 : -1);
        break;
      case 'Enter':
      case ' ':
        if (highlighted && !event.repeat) {
          tracker.activate(
            view,
            highlighted,
            'first',
            event.key === ' ' && highlighted.type !== 'normal',
          );
        }
        break;
      case 'Escape':
        this.#stepOut();
        break;
      case 'F1':
      case 'Help':
        view.menu.helpRequested(event);
        break;
      case 'F10':
      case 'ContextMenu':
        tracker.end();
        break;
      default:
        return false;
    }
    return true;
  }

  /** In a bar that has a menu open, the menu follows the highlight. */
  #moveTo(view: MenuView, row: number): void {
    if (row < 0) return;
    this.#tracker.highlightRow(view, row);
    if (view.isBar && this.#tracker.isTracking) this.#enterSubmenu(view, 'first');
  }

  #enterSubmenu(view: MenuView, end: End): boolean {
    const submenu = this.#tracker.openSubmenu(view);
    if (submenu) this.#tracker.focusMenu(submenu, end);
    return !!submenu;
  }

  #moveSideways(view: MenuView, step: 1 | -1): void {
    const tracker = this.#tracker;
    const { root } = tracker;
    const parent = tracker.parentOf(view);
    if (step > 0 && !view.isBar && this.#enterSubmenu(view, 'first')) return;
    if (step < 0 && parent && !parent.isBar) return tracker.goBack(view);
    if (root.isBar) this.#moveTo(root, root.rows.find(root.currentRow + step, step));
  }

  #page(view: MenuView, step: 1 | -1): void {
    const { rows, currentRow } = view;
    const row = clamp(currentRow + step * view.pageSize, rows.find(0, 1), rows.find(-1, -1));
    this.#moveTo(view, rows.find(row, step));
  }

  #stepOut(): void {
    spendKey();
    const tracker = this.#tracker;
    const { root, stack } = tracker;
    const parent = stack.at(-2);
    if (parent && !parent.isBar) tracker.goBack(stack.at(-1)!);
    else if (root.menu.isTornOff) root.menu.cancelTracking();
    else tracker.end(parent && tracker.isKeyboardDriven ? 'root' : 'back');
  }
}
