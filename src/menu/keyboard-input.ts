import { consume, listen } from '../dom/events.js';
import { clamp } from '../dom/placement.js';
import { contains, isRtl } from '../dom/tree.js';
import { isAltCharacter, isComposing, physicalKey } from '../keys/match.js';
import { isCharacter } from '../keys/parse.js';
import { offerKey } from './key-equivalents.js';
import { hitOf, isBar, isMenu } from './kinds.js';
import type { NSMenuBase } from './menu-base.js';
import type { End, Input, Tracker } from './tracker.js';
import { findMnemonic, Typeahead } from './typeahead.js';

/** The keys of the WAI-ARIA menu and menubar patterns. */
export class KeyboardInput implements Input {
  readonly #tracker: Tracker;
  readonly #typeahead = new Typeahead();

  constructor(tracker: Tracker) {
    this.#tracker = tracker;
  }

  attach(): () => void {
    const tracker = this.#tracker;
    const { root } = tracker;
    return listen(root, {
      keydown: (event) => this.#onKeyDown(event),
      keyup: (event) => {
        // Alt on its own would move focus to the browser's menu.
        if (event.key === 'Alt' && tracker.isTracking) event.preventDefault();
        if (!event.altKey) tracker.noteModifiers(event);
      },
      // Tab and screen readers move focus without us.
      focusin: (event) => {
        const { menu, item } = hitOf(event);
        if (!menu || !item || !tracker.stack.includes(menu) || item === menu.view.highlighted)
          return;
        if (!tracker.isTracking) tracker.isKeyboardDriven = true;
        tracker.highlight(menu, item, false);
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
    const { menu } = hitOf(event);
    if (!menu || !tracker.stack.includes(menu) || isComposing(event)) return;
    if (event.key === 'Alt' || !event.altKey) tracker.noteModifiers(event);
    if (event.key === 'Tab')
      return tracker.end(isBar(tracker.root) || tracker.root.isTornOff ? 'root' : 'back');

    const isCommandKey = (event.ctrlKey || event.metaKey) && !isAltCharacter(event);
    if (isMenu(menu) && menu.palette.handleKey(event)) consume(event);
    else if (!isCommandKey && (this.#type(menu, event) || this.#navigate(menu, event)))
      consume(event);
    else if (!isBar(tracker.root)) offerKey([tracker.root], event);
  }

  #type(menu: NSMenuBase, event: KeyboardEvent): boolean {
    const { key, timeStamp } = event;
    const { rows, currentRow } = menu.view;
    const isUnderway = this.#typeahead.isUnderway(timeStamp);
    if (!isCharacter(key) || (key === ' ' && !isUnderway)) return false;

    const letter = (event.altKey && physicalKey(event.code)) || key;
    const row = isUnderway ? -1 : findMnemonic(letter, rows, currentRow);
    if (row >= 0) {
      this.#tracker.highlightRow(menu, row);
      const isOnlyOne = findMnemonic(letter, rows, row) === row;
      if (isOnlyOne) this.#tracker.activate(menu, menu.view.itemAt(row), 'first');
      return true;
    }
    if (event.altKey && !isAltCharacter(event)) return false;
    const match = this.#typeahead.add(key, timeStamp, rows, currentRow);
    this.#moveTo(menu, match);
    // A space that continues no label is the key that chooses.
    return match >= 0 || key !== ' ';
  }

  #navigate(menu: NSMenuBase, event: KeyboardEvent): boolean {
    const tracker = this.#tracker;
    const { rows, currentRow: row, highlighted } = menu.view;
    if (!/^(Shift|Alt|AltGraph|Dead|CapsLock)$/.test(event.key)) this.#typeahead.reset();
    switch (event.key) {
      case 'ArrowDown':
        if (isBar(menu)) this.#enterSubmenu(menu, 'first');
        else this.#moveTo(menu, rows.find(row + 1, 1));
        break;
      case 'ArrowUp':
        if (isBar(menu)) this.#enterSubmenu(menu, 'last');
        else this.#moveTo(menu, rows.find(Math.max(row, 0) - 1, -1));
        break;
      case 'ArrowLeft':
      case 'ArrowRight':
        this.#moveSideways(menu, (event.key === 'ArrowRight') !== isRtl(menu) ? 1 : -1);
        break;
      case 'Home':
        this.#moveTo(menu, rows.find(0, 1));
        break;
      case 'End':
        this.#moveTo(menu, rows.find(-1, -1));
        break;
      case 'PageUp':
      case 'PageDown':
        this.#page(menu, event.key === 'PageDown' ? 1 : -1);
        break;
      case 'Enter':
      case ' ':
        if (highlighted && !event.repeat) {
          tracker.activate(
            menu,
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
        menu.helpRequested(event);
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
  #moveTo(menu: NSMenuBase, row: number): void {
    if (row < 0) return;
    this.#tracker.highlightRow(menu, row);
    if (isBar(menu) && this.#tracker.isTracking) this.#enterSubmenu(menu, 'first');
  }

  #enterSubmenu(menu: NSMenuBase, end: End): boolean {
    const submenu = this.#tracker.openSubmenu(menu);
    if (submenu) this.#tracker.focusMenu(submenu, end);
    return !!submenu;
  }

  #moveSideways(menu: NSMenuBase, step: 1 | -1): void {
    const tracker = this.#tracker;
    const { root, stack } = tracker;
    const parent = stack[stack.indexOf(menu) - 1];
    if (step > 0 && !isBar(menu) && this.#enterSubmenu(menu, 'first')) return;
    if (step < 0 && parent && !isBar(parent)) return this.#backTo(parent);
    if (isBar(root)) this.#moveTo(root, root.view.rows.find(root.view.currentRow + step, step));
  }

  #page(menu: NSMenuBase, step: 1 | -1): void {
    const { rows, currentRow } = menu.view;
    const size = isMenu(menu) ? menu.view.pageSize : rows.length;
    const row = clamp(currentRow + step * size, rows.find(0, 1), rows.find(-1, -1));
    this.#moveTo(menu, rows.find(row, step));
  }

  #backTo(menu: NSMenuBase): void {
    this.#tracker.highlight(menu, menu.view.highlighted);
    this.#tracker.closeAfter(menu);
  }

  #stepOut(): void {
    const tracker = this.#tracker;
    const { root, stack } = tracker;
    const parent = stack.at(-2);
    if (parent && !isBar(parent)) this.#backTo(parent);
    else if (isMenu(root) && root.isTornOff) root.palette.close();
    else tracker.end(parent && tracker.isKeyboardDriven ? 'root' : 'back');
  }
}
