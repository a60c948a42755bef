import { build } from '../dom/build.js';
import { translate } from '../theme/translate.js';
import { setAttribute } from '../dom/reflect.js';
import { drawItem } from './item-row.js';
import type { NSMenuBar } from './menu-bar.js';
import type { NSMenuItem } from './menu-item.js';
import { Rows } from './rows.js';
import { MenuView, sourceOf } from './view.js';

/** A bar's titles in a row, with those that do not fit folded into an overflow menu. */
export class BarView extends MenuView<NSMenuBar> {
  readonly #slot = build('slot');
  readonly #overflow = build('ns-menu', { 'no-state-column': '' }, build('slot'));
  readonly #more = build(
    'ns-menu-item',
    { class: 'more' },
    build('span', { slot: 'image' }, '»'),
    this.#overflow,
  );
  readonly #list = build('div', { part: 'list' }, this.#slot, this.#more);
  readonly #sizer = build('div', { class: 'sizer' });
  readonly #widths = new WeakMap<NSMenuItem, number>();
  #tabStop: NSMenuItem | null = null;

  get isShown(): boolean {
    return this.menu.isConnected;
  }

  /** The item in the bar that stands for `title`: itself, or the overflow menu's title. */
  shownFor(title: NSMenuItem): NSMenuItem {
    return this.#overflow.view.borrowed?.entries.includes(title) ? this.#more : title;
  }

  draw(): void {
    const { menu } = this;
    const more = this.#more;
    if (!this.#list.parentNode) menu.shadowRoot!.append(this.#list, this.#sizer);
    more.label = translate('More');
    const hadFocus = this.tracker?.focusedMenu === menu;
    const overflow = this.#overflow;
    const rows = new Rows(menu.list.entries, false);
    const titles = Array.from({ length: rows.length }, (_, row) =>
      menu.list.itemAt(rows.indexAt(row)),
    );

    // Measuring needs every title in the bar, which would take them out of an open overflow menu.
    if (!overflow.isOpen) this.#measure(titles);
    const count = this.#countFitting(titles);
    const folded = titles.slice(count);
    more.hidden = !folded.length;
    this.#show(titles.slice(0, count), folded.length ? [more] : []);

    overflow.view.borrowed = sourceOf(folded);
    overflow.view.forwardedSlot = overflow.querySelector('slot');
    overflow.view.forgetRows();
    overflow.drawNow();
    if (this.highlighted) this.tracker?.restoreHighlight(menu, hadFocus);
    this.#setTabStop();
  }

  reveal(): void {}

  override setHighlighted(item: NSMenuItem | null): void {
    super.setHighlighted(item);
    if (item) this.#setTabStop(item);
  }

  #show(titles: NSMenuItem[], rest: NSMenuItem[]): void {
    this.borrowed = sourceOf([...titles, ...rest]);
    this.forgetRows();
    this.drawRows(0, this.rows.length, 'title');
    this.assign(this.#slot, titles);
  }

  #measure(titles: NSMenuItem[]): void {
    const more = this.#more;
    const wasHidden = more.hidden;
    more.hidden = false;
    this.#show(titles, []);
    drawItem(more, 'title');
    let total = 0;
    for (const item of [...titles, more]) {
      const { width } = item.getBoundingClientRect();
      this.#widths.set(item, width);
      if (item !== more) total += width;
    }
    more.hidden = wasHidden;
    this.#sizer.style.gridTemplateColumns = `minmax(0, ${Math.ceil(total + this.#padding)}px)`;
  }

  get #padding(): number {
    const { paddingLeft, paddingRight } = getComputedStyle(this.#list);
    return parseFloat(paddingLeft) + parseFloat(paddingRight) || 0;
  }

  #countFitting(titles: NSMenuItem[]): number {
    const widthOf = (item: NSMenuItem): number => this.#widths.get(item) ?? 0;
    const { width } = this.#list.getBoundingClientRect();
    let excess = titles.reduce((sum, title) => sum + widthOf(title), this.#padding - width);
    let count = titles.length;
    if (!width || excess < 0.5) return count;
    excess += widthOf(this.#more);
    while (count && excess > 0) excess -= widthOf(titles[--count]!);
    return count;
  }

  #setTabStop(wanted = this.#tabStop): void {
    const first = this.rows.find(0, 1);
    const stop = wanted && this.rowOf(wanted) >= 0 ? wanted : first < 0 ? null : this.itemAt(first);
    if (this.#tabStop && this.#tabStop !== stop) this.#tabStop.tabIndex = -1;
    if (stop) setAttribute(stop, 'tabindex', 0);
    this.#tabStop = stop;
  }
}
