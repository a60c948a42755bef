import { listen } from '../../dom/events.js';
import { prefersReducedMotion } from '../../dom/motion.js';
import { place, type Point } from '../../dom/placement.js';
import { setAttribute } from '../../dom/reflect.js';
import { singleton } from '../../dom/singleton.js';
import { find, isRtl } from '../../dom/tree.js';
import type { NSMenuItem } from '../menu-item.js';
import type { NSMenu } from '../menu.js';
import type { Entries } from '../model/item-list.js';
import { isItem } from '../model/kinds.js';
import { type Anchor, submenuAnchor } from './anchor.js';
import { drawItem, type RowLayout } from './item-row.js';
import { MenuView, viewOf } from './menu-view.js';
import type { RowHeights } from './rows.js';
import { widestEntry } from './widest.js';

/** A menu with more rows than this draws only those in view. */
const WINDOW_FROM = 60;
/** Rows drawn past the edge of the view, so that most steps of a scroll draw nothing. */
const OVERSCAN = 4;
const FADE_MS = 180;

/** The menus that are torn off. */
const palettes = singleton('palettes', () => new Set<NSMenu>());

export const popupViewOf = (menu: NSMenu): PopupView => viewOf(menu) as PopupView;

/** A menu in the top layer: showing, placing and hiding it, and its window of rows. */
export class PopupView extends MenuView<NSMenu> {
  readonly isBar = false;
  anchor: Anchor | null = null;
  /** A menu that has never been open has no shadow content at all. */
  hasBeenShown = false;

  /** Set where the rows are another element's children, which only its own slot can take. */
  #forwardedSlot: HTMLSlotElement | null = null;
  #fade: Animation | null = null;
  #heights: RowHeights = { item: 24, separator: 11 };
  #start = 0;
  #width = 0;
  /** The rows that the sizer was chosen from. */
  #sizedRows: unknown;

  get isShown(): boolean {
    return !!this.anchor;
  }

  get pageSize(): number {
    return Math.max(1, Math.floor(this.menu.clientHeight / this.#heights.item) - 1);
  }

  get #isWindowed(): boolean {
    return this.rows.length > WINDOW_FROM;
  }

  get #layout(): RowLayout {
    return this.menu.showsStateColumn ? 'column' : 'flush';
  }

  get #slot(): HTMLSlotElement {
    return find(this.menu, 'slot');
  }

  get isTornOff(): boolean {
    return palettes.has(this.menu);
  }
  set isTornOff(isTornOff: boolean) {
    palettes[isTornOff ? 'add' : 'delete'](this.menu);
  }

  /** Shows another menu's items in place of its own. */
  borrow(entries: Entries, slot: HTMLSlotElement): void {
    this.borrowed = entries;
    this.#forwardedSlot = slot;
    this.forgetRows();
    this.drawNow();
  }

  show(anchor: Anchor): void {
    if (this.#fade) this.#hideNow();
    this.anchor = anchor;
    this.forgetRows();
    this.revalidate();
    if (!this.hasBeenShown) this.#setUp();
    this.drawNow();
  }

  flash(): void {}

  #setUp(): void {
    const { menu } = this;
    this.hasBeenShown = true;
    listen(menu, { scroll: () => this.#onScroll() });
    menu.popover = 'manual';
    menu.role = 'menu';
    // In the tab order as a scrolling region must be, though Tab closes the menu before it counts.
    menu.tabIndex = 0;
  }

  /** With `fades`, the menu lingers inert on screen while its chosen item blinks. */
  hide(fades: boolean): void {
    const { menu } = this;
    this.anchor = null;
    this.user = null;
    if (!fades || palettes.size || prefersReducedMotion()) return this.#hideNow();
    menu.inert = true;
    this.#fade = menu.animate({ opacity: [1, 1, 1, 0] }, FADE_MS);
    this.#fade.onfinish = () => this.#hideNow();
  }

  #hideNow(): void {
    const { menu } = this;
    this.#fade?.cancel();
    this.#fade = null;
    this.setHighlighted(null);
    this.#start = 0;
    menu.inert = false;
    if (menu.scrollTop) menu.scrollTop = 0;
    if (menu.matches(':popover-open')) menu.hidePopover();
    menu.style.minWidth = '';
    this.draw();
  }

  protected draw(): void {
    const { menu } = this;
    if (!this.hasBeenShown || this.#fade) return;
    if (this.#forwardedSlot) this.#slot.assign(this.#forwardedSlot);
    if (!this.isShown) return this.#holdPalettes();

    const hadFocus = !!this.highlighted && this.user?.focusedView === this;
    this.#drawSizer();
    this.#drawWindow(this.#start);
    // After its rows are in place, since showing computes styles.
    if (!menu.matches(':popover-open')) menu.showPopover();
    // Measured first, while the layout is still clean.
    if (this.#isWindowed) this.#measureRows();
    this.position();
    if (this.highlighted) this.user?.didRedraw(this, hadFocus);
  }

  /** Where the menu is, or would open, as a submenu. A closed one is laid out unseen to find out. */
  locationUnder(parent: Element): Point {
    const { menu, isShown } = this;
    if (!isShown) this.show(submenuAnchor(parent, menu.parentItem!));
    const { x, y } = menu.getBoundingClientRect();
    if (!isShown) this.hide(false);
    return { x, y };
  }

  position(): void {
    const { menu, anchor } = this;
    if (!anchor) return;
    const { style, scrollHeight: height } = menu;
    const { width } = menu.getBoundingClientRect();
    const { x, y, maxHeight } = place({ width, height }, anchor.box(), anchor.side, isRtl(menu));
    // The stylesheet already keeps the menu within the whole window.
    const limit = maxHeight < Math.min(height, innerHeight - 8) ? `${maxHeight}px` : '';
    const isNewLimit = !limit !== !style.maxHeight;
    style.maxHeight = limit;
    // A move by `translate` needs no layout.
    style.translate = `${Math.round(x)}px ${Math.round(y)}px`;
    // Cutting the menu short can add a scroll bar, and with it some width.
    if (isNewLimit && !this.#isWindowed) this.position();
    this.#width = width;
  }

  reveal(row: number): void {
    const { menu, rows } = this;
    const { scrollTop, clientHeight, scrollHeight } = menu;
    if (scrollHeight <= clientHeight) return;
    const { offsetTop } = this.#slot;
    const item = this.#isWindowed ? null : this.itemAt(row);
    const top = item ? item.offsetTop - offsetTop : rows.offsetOf(row, this.#heights);
    // The padding below the last row is as deep as that above the first.
    const bottom = offsetTop + top + (item?.offsetHeight ?? this.#heights.item) + 5;
    const wanted = Math.min(top, Math.max(scrollTop, bottom - clientHeight));
    if (wanted === scrollTop) return;
    menu.scrollTop = wanted;
    this.#follow(wanted, clientHeight);
  }

  #onScroll(): void {
    const { menu, user } = this;
    if (!this.isShown || !user) return;
    this.#follow(menu.scrollTop, menu.clientHeight);
    user.didScroll(this);
  }

  /** Moves the window if the rows in view are not all drawn. */
  #follow(scrollTop: number, height: number): void {
    if (!this.#isWindowed) return;
    const offset = scrollTop - this.#slot.offsetTop;
    const first = this.rows.rowAt(offset, this.#heights);
    const last = this.rows.rowAt(offset + height, this.#heights);
    if (first < this.#start) this.#drawWindow(Math.max(0, first - OVERSCAN));
    else if (last >= this.#start + this.drawn.length) this.#drawWindow(first, OVERSCAN);
  }

  #drawWindow(from: number, extra = 0): void {
    const { rows } = this;
    const slot = this.#slot;
    const heights = this.#heights;
    let start = 0;
    let end = rows.length;
    if (this.#isWindowed) {
      // Not the visual viewport, which cannot be read without a layout.
      const height = innerHeight;
      start = Math.min(from, rows.rowAt(rows.offsetOf(end, heights) - height, heights));
      const last = rows.rowAt(rows.offsetOf(start, heights) + height, heights);
      end = Math.min(end, last + 1 + (start ? OVERSCAN + extra : 0));
    }
    // A long menu never shrinks as it scrolls, whichever rows are drawn.
    if (start !== this.#start) this.menu.style.minWidth = `${this.#width}px`;
    this.#start = start;
    const items = this.drawRows(start, end, this.#layout);
    // Focus would fall to the page if its row were taken away.
    if (this.highlighted?.matches(':focus') && !items.includes(this.highlighted)) {
      this.menu.focus({ preventScroll: true });
    }
    this.assign(this.#forwardedSlot ?? slot, items);
    slot.style.height = this.#isWindowed ? `${rows.offsetOf(rows.length, heights)}px` : '';
    slot.style.paddingTop = start ? `${rows.offsetOf(start, heights)}px` : '';
  }

  /** Tokens and parts can change a row's height, so the guess is checked against real rows. */
  #measureRows(): void {
    const heightOf = (isSeparator: boolean): number | undefined =>
      this.drawn.find((each) => each.separator === isSeparator)?.getBoundingClientRect().height;
    const { item, separator } = this.#heights;
    const heights = { item: heightOf(false) || item, separator: heightOf(true) || separator };
    if (Math.abs(heights.item - item) + Math.abs(heights.separator - separator) > 0.01) {
      this.#heights = heights;
      this.#drawWindow(this.#start);
    }
    this.#follow(this.menu.scrollTop, this.menu.clientHeight);
  }

  /** A flattened copy of the widest row gives a windowed menu its width from the start. */
  #drawSizer(): void {
    if (this.#sizedRows === this.rows) return;
    this.#sizedRows = this.rows;
    const widest = this.#isWindowed && widestEntry(this.entries);
    const sizer = find(this.menu, '.sizer');
    if (!widest) return sizer.replaceChildren();
    const { label, shortcut, indentationLevel, image } = widest;
    const copy = document.createElement('ns-menu-item');
    // Longer by a tenth, for rows that are wider than their characters suggest.
    Object.assign(copy, {
      label: label + 'n'.repeat(1 + label!.length / 10),
      shortcut,
      indentationLevel,
      image,
    });
    drawItem(copy, this.#layout);
    sizer.replaceChildren(copy);
  }

  /** A closed menu keeps slotted just the items that lead to a torn-off palette. */
  #holdPalettes(): void {
    const holds = (entry: unknown): entry is NSMenuItem =>
      isItem(entry) && [...palettes].some((palette) => entry.contains(palette));
    const held = palettes.size ? this.entries.filter(holds) : [];
    setAttribute(this.menu, 'data-holds-palette', held.length ? '' : null);
    this.assign(this.#forwardedSlot ?? this.#slot, held);
  }
}
