import { post } from '../dom/events.js';
import type { NSMenuBase } from './menu-base.js';

type Change = 'add' | 'remove' | 'change';

/** Passes a menu's changes on to its listeners, its view and the shortcut indexes above it. */
export class Changes {
  /** Goes up whenever the rows are no longer the same ones. */
  structure = 0;

  readonly #menu: NSMenuBase;
  readonly #queue: [Change, number][] = [];
  /** Above zero while events are held back for a moment, to keep them in order. */
  #holds = 0;

  constructor(menu: NSMenuBase) {
    this.#menu = menu;
  }

  note(change: Change, index: number): void {
    if (change === 'change') this.redraw();
    else this.invalidate();
    const last = this.#queue.at(-1);
    if (change !== 'change' || last?.[0] !== change || last[1] !== index) {
      this.#queue.push([change, index]);
    }
    this.flush();
  }

  together(makeChanges: () => void): void {
    this.#holds++;
    makeChanges();
    this.#holds--;
    this.flush();
  }

  flush(): void {
    if (this.#holds || !this.#menu.menuChangedMessagesEnabled) return;
    this.#holds++;
    while (this.#queue.length) {
      for (const [change, index] of this.#queue.splice(0)) {
        post(this.#menu, `ns-menu-did-${change}-item`, { index });
      }
    }
    this.#holds--;
  }

  /** The rows are no longer the same ones. */
  invalidate(): void {
    this.structure++;
    this.#menu.view.forgetRows();
    this.invalidateShortcuts();
    this.redraw();
  }

  invalidateShortcuts(): void {
    for (let menu: NSMenuBase | null = this.#menu; menu; menu = menu.supermenu)
      menu.shortcuts = null;
  }

  redraw(): void {
    const menu = this.#menu;
    if (menu.view.isShown && menu.menuChangedMessagesEnabled) menu.requestUpdate();
  }
}
