import { listen, post } from '../dom/events.js';
import type { Point } from '../dom/placement.js';
import { attempt } from '../dom/report.js';
import { singleton } from '../dom/singleton.js';
import { activeElement, closest, contains } from '../dom/tree.js';
import { borrowFocus, returnFocus } from '../responder/first-responder.js';
import { type Anchor, submenuAnchor } from './anchor.js';
import { isReachable, perform, validate } from './command.js';
import { isBar, isMenuOrBar } from './kinds.js';
import type { NSMenuBase } from './menu-base.js';
import type { NSMenuItem } from './menu-item.js';
import type { NSMenu } from './menu.js';

const page = singleton('tracking', () => ({ current: null as Tracker | null }));

/** Closes whichever menus are open. */
export function endTracking(): void {
  page.current?.end();
}

export type End = 'first' | 'last';

/** Turns a user's input into a tracker's moves. Each returns the function that stops it. */
export interface Input {
  /** Listens on the root for as long as it is on screen. */
  attach(): () => void;
  /** Listens page-wide while menus are open. */
  track?(): () => void;
}

/** The state of one root menu in use: which of its menus are open, and where focus came from. */
export class Tracker {
  readonly root: NSMenuBase;
  /** The root, then each open submenu. */
  readonly stack: NSMenuBase[];
  /** Where the responder chain starts, for a context menu. */
  origin: Element | null = null;
  /** The element that the root opened under. */
  opener: Element | null = null;
  /** Where the pointer was when the menus opened. */
  openPoint: Point | null = null;
  /** Whether the user came in by keyboard, and so leaves one level at a time. */
  isKeyboardDriven = false;
  showsAlternates = false;

  /** A bar or a palette stays when tracking ends; a pop-up goes with it. */
  readonly #isPersistent: boolean;
  readonly #inputs: Input[];
  #stopTracking: (() => void) | null = null;
  #giveFocusBack: (() => void) | null = null;

  constructor(root: NSMenuBase, isPersistent: boolean, inputs: (tracker: Tracker) => Input[]) {
    this.root = root;
    this.stack = [root];
    this.#isPersistent = isPersistent;
    this.#inputs = inputs(this);
    root.view.tracker = this;
  }

  get isTracking(): boolean {
    return !!this.#stopTracking;
  }

  /** The menu of ours that has focus. */
  get focusedMenu(): NSMenuBase | undefined {
    const menu = closest(activeElement(), isMenuOrBar);
    return this.stack.find((each) => each === menu);
  }

  attach(): () => void {
    const stops = this.#inputs.map((input) => input.attach());
    return () => stops.forEach((stop) => stop());
  }

  /** Call before moving focus into the menus. */
  enter(): void {
    if (!this.focusedMenu) this.#giveFocusBack = borrowFocus();
  }

  begin(): void {
    if (this.isTracking) return;
    endTracking();
    page.current = this;
    this.enter();
    const reposition = ({ target }: Event): void => {
      if (this.stack.includes(target as NSMenuBase)) return;
      for (const menu of this.#popups()) menu.view.position();
    };
    const stops = [
      ...this.#inputs.map((input) => input.track?.()),
      this.#isPersistent ? undefined : this.attach(),
      listen(window, { blur: () => this.end() }),
      listen(window, { resize: reposition, scroll: reposition }, { capture: true, passive: true }),
    ];
    this.#stopTracking = () => stops.forEach((stop) => stop?.());
    post(this.root, 'ns-menu-did-begin-tracking');
  }

  /**
   * Closes the menus. Focus goes `back` to where it came from, stays in a bar or a palette on the
   * `root`, or is `left` where something else has put it.
   */
  end(focus: 'back' | 'root' | 'left' = 'back', chosen?: NSMenuItem): void {
    const { root } = this;
    const stop = this.#stopTracking;
    this.#stopTracking = null;
    if (page.current === this) page.current = null;
    stop?.();

    // Focus moves first, since it would fall to the page if its menu were hidden.
    if (focus === 'root') root.view.highlighted?.focus({ preventScroll: true });
    else if (focus === 'back' && (this.focusedMenu || (stop && !activeElement()))) this.#leave();
    this.#setAlternates(false);
    this.#closeFrom(this.#isPersistent ? 1 : 0, !!chosen);
    if (this.#isPersistent && focus !== 'root') this.highlight(root, null, false);
    chosen?.row?.blink();
    if (stop) post(root, 'ns-menu-did-end-tracking');
  }

  #leave(): void {
    (this.#giveFocusBack ?? returnFocus)();
    this.#giveFocusBack = null;
    if (!activeElement()) (this.opener as HTMLElement | null)?.focus({ preventScroll: true });
  }

  /** Fills and shows a menu that is on the stack. Its listeners may end tracking at any step. */
  show(menu: NSMenu, anchor: Anchor): void {
    const isWanted = (): boolean =>
      this.isTracking && menu.view.tracker === this && menu.isConnected;
    menu.view.tracker = this;
    if (isWanted()) void menu.filler.fill('display');
    if (isWanted()) {
      attempt(() => menu.delegate?.menuWillOpen?.(menu));
      post(menu, 'ns-menu-will-open');
    }
    if (isWanted()) menu.view.show(anchor);
  }

  /** Highlights an item, or none, closing what the one before had open. */
  highlight(menu: NSMenuBase, item: NSMenuItem | null, takesFocus = true): void {
    const { view } = menu;
    if (item !== view.highlighted) {
      attempt(() => menu.delegate?.menuWillHighlightItem?.(menu, item));
      post(menu, 'ns-menu-will-highlight-item', { item });
      if (view.tracker !== this) return;
    }
    const isChange = item !== view.highlighted;
    view.setHighlighted(item);
    if (takesFocus) (item ?? menu).focus({ preventScroll: true });
    if (isChange) this.closeAfter(menu);
  }

  /** Highlights a row and scrolls it into view. Does nothing for -1. */
  highlightRow(menu: NSMenuBase, row: number): void {
    if (row < 0) return;
    menu.view.reveal(row);
    this.highlight(menu, menu.view.itemAt(row));
  }

  /** Moves focus into an open menu: to one of its ends, or to the menu itself. */
  focusMenu(menu: NSMenuBase, end?: End): void {
    const row = end ? menu.view.rows.find(end === 'first' ? 0 : -1, end === 'first' ? 1 : -1) : -1;
    if (row < 0) this.highlight(menu, null);
    else this.highlightRow(menu, row);
  }

  /** After a redraw, keeps the highlight if its item is still there, or moves it to its alternate. */
  restoreHighlight(menu: NSMenuBase, hadFocus: boolean): void {
    const { view } = menu;
    const item = view.highlighted!;
    if (view.rowOf(item) >= 0) {
      if (hadFocus && !contains(item, activeElement())) item.focus({ preventScroll: true });
      return;
    }
    const index = view.source.indexOf(item);
    const twin = item.alternate
      ? index - 1
      : view.source.entries[index + 1]?.alternate
        ? index + 1
        : -1;
    const row = index < 0 ? -1 : view.rows.rowOf(twin);
    if (isBar(menu)) this.end();
    else this.highlight(menu, row < 0 ? null : view.itemAt(row), hadFocus || !this.focusedMenu);
  }

  /** Opens the submenu of a menu's highlighted item, and returns it if it is open. */
  openSubmenu(menu: NSMenuBase): NSMenu | null {
    const item = menu.view.highlighted;
    const submenu = item?.isEnabled ? item.submenu : null;
    if (!submenu) return null;
    if (!submenu.isOpen) submenu.submenuAction(item!);
    return this.stack.includes(submenu) ? submenu : null;
  }

  /** What `submenuAction` does unless it is overridden. */
  attachSubmenu(submenu: NSMenu, item: NSMenuItem): void {
    const parent = this.stack.find((menu) => menu.view.highlighted === item);
    if (!parent || submenu.isOpen) return;
    this.begin();
    if (!this.isTracking) return;
    this.closeAfter(parent);
    this.stack.push(submenu);
    item.ariaExpanded = 'true';
    this.show(submenu, submenuAnchor(parent, item));
  }

  closeAfter(menu: NSMenuBase): void {
    const depth = this.stack.indexOf(menu);
    if (depth >= 0) this.#closeFrom(depth + 1, false);
  }

  /** Opens an item's submenu, or runs its command. */
  activate(menu: NSMenuBase, item: NSMenuItem, end?: End, staysOpen = false): void {
    if (item.submenu?.isTornOff) return item.submenu.palette.focus();
    if (item.submenu) {
      this.highlight(menu, item);
      const submenu = this.openSubmenu(menu);
      if (submenu && (end || isBar(menu))) this.focusMenu(submenu, end);
      return;
    }
    const { origin } = this;
    validate(item, origin);
    if (!isReachable(item)) return;
    if (!staysOpen) this.end('back', item);
    // Asked again, since closing has moved focus and run the author's listeners.
    const claim = validate(item, origin);
    if (item.isEnabled && item.menu) perform(item, claim);
    if (staysOpen) menu.validateShownItems();
  }

  /** Swaps alternate items in and out as Option or Alt goes down and up. */
  noteModifiers({ altKey }: KeyboardEvent | MouseEvent): void {
    if (this.#setAlternates(altKey)) for (const menu of this.#popups()) menu.drawNow();
  }

  #setAlternates(shows: boolean): boolean {
    if (shows === this.showsAlternates) return false;
    this.showsAlternates = shows;
    for (const menu of this.#popups()) {
      menu.view.forgetRows();
      menu.requestUpdate();
    }
    return true;
  }

  #popups(): NSMenu[] {
    return this.stack.filter((menu): menu is NSMenu => !isBar(menu) && menu.view.isShown);
  }

  #closeFrom(depth: number, fades: boolean): void {
    while (this.stack.length > depth) {
      const menu = this.stack.pop() as NSMenu;
      const { view, parentItem } = menu;
      if (parentItem?.row) parentItem.ariaExpanded = 'false';
      if (view.tracker !== this) continue;
      const wasShown = view.isShown;
      view.hide(fades);
      if (!wasShown) continue;
      attempt(() => menu.delegate?.menuDidClose?.(menu));
      post(menu, 'ns-menu-did-close');
    }
  }
}
