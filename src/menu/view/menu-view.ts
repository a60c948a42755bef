import type { ReactiveController } from 'lit';
import { setAttribute } from '../../dom/reflect.js';
import { attempt } from '../../dom/report.js';
import { singleton } from '../../dom/singleton.js';
import { inOnePass } from '../../responder/pass.js';
import type { NSMenuBase } from '../menu-base.js';
import type { NSMenuItem } from '../menu-item.js';
import { validate } from '../model/choose.js';
import type { Entry } from '../model/entry.js';
import type { Entries, ItemList, ListObserver } from '../model/item-list.js';
import { listOf } from '../model/lists.js';
import { drawItem, rowFor, type RowLayout } from './item-row.js';
import { Rows } from './rows.js';
import { describeSection } from './sections.js';

/** What a view needs to know of, and to tell, whoever is using it. */
export interface ViewUser {
  /** Where the responder chain starts for the rows. */
  readonly origin: Element | null;
  /** The element that the menus opened under. */
  readonly opener: Element | null;
  readonly showsAlternates: boolean;
  readonly focusedView: MenuView | undefined;
  /** The rows were drawn again while one was highlighted. */
  didRedraw(view: MenuView, hadFocus: boolean): void;
  didScroll(view: MenuView): void;
  /** The row that leads back from a submenu was chosen. */
  goBack(view: MenuView): void;
  /** What the menu opened beside is no longer in view. */
  didLoseAnchor(view: MenuView): void;
}

const views = singleton('menu-views', () => new WeakMap<Element, MenuView>());

export const viewOf = (menu: NSMenuBase): MenuView => views.get(menu)!;

export const entriesOf = (items: NSMenuItem[]): Entries => ({
  entries: items,
  itemAt: (index) => items[index]!,
  indexOf: (item) => items.indexOf(item),
});

/** What a menu or a bar has on screen: its rows, and which of them is highlighted. */
export abstract class MenuView<Menu extends NSMenuBase = NSMenuBase>
  implements ReactiveController, ListObserver
{
  readonly menu: Menu;
  abstract readonly isBar: boolean;
  /** Set while the menu is in use. */
  user: ViewUser | null = null;
  highlighted: NSMenuItem | null = null;

  protected readonly list: ItemList;
  /** Stands in for the menu's own list, where a bar has folded titles away. */
  protected borrowed: Entries | null = null;
  /** The items that are assigned to the slot. */
  protected drawn: NSMenuItem[] = [];

  #rows: Rows | null = null;
  /** Validating a row once for each showing keeps scrolling cheap. */
  #validated = new WeakSet<NSMenuItem>();
  #phase: 'idle' | 'drawing' | 'restructured' = 'idle';

  constructor(menu: Menu) {
    this.menu = menu;
    this.list = listOf(menu);
    this.list.observer = this;
    views.set(menu, this);
    menu.addController(this);
  }

  abstract get isShown(): boolean;

  /** Makes sure that a row is drawn and in view. */
  abstract reveal(row: number): void;

  /** How many rows Page Up and Page Down move by. */
  abstract get pageSize(): number;

  /** Shows which of its items a shortcut's command lives under. */
  abstract flash(item: NSMenuItem): void;

  /** Puts the rows into the template, once that is drawn. */
  protected abstract draw(): void;

  hostUpdated(): void {
    const isSecondDraw = this.#isRestructured;
    this.#phase = 'drawing';
    attempt(() => this.draw());
    // A validator can hide or add an item.
    if (this.#isRestructured && !isSecondDraw) this.drawNow();
    this.#phase = 'idle';
  }

  didRestructure(): void {
    this.forgetRows();
    if (this.#phase === 'drawing') this.#phase = 'restructured';
  }

  needsRedraw(): void {
    if (this.isShown && this.#phase === 'idle') this.menu.requestUpdate();
  }

  get rows(): Rows {
    const { entries } = this.#source;
    return (this.#rows ??= new Rows(entries, !!this.user?.showsAlternates));
  }

  protected get entries(): readonly Entry[] {
    return this.#source.entries;
  }

  get #isRestructured(): boolean {
    return this.#phase === 'restructured';
  }

  get #source(): Entries {
    return this.borrowed ?? this.list;
  }

  /** What has focus while no row does. */
  get box(): HTMLElement {
    return this.menu;
  }

  /** The highlighted row, or -1. */
  get currentRow(): number {
    return this.highlighted ? this.rowOf(this.highlighted) : -1;
  }

  rowOf(item: NSMenuItem): number {
    return this.rows.rowOf(this.#source.indexOf(item));
  }

  itemAt(row: number): NSMenuItem {
    return this.#source.itemAt(this.rows.indexAt(row));
  }

  /** The item that shows in place of this one as Option goes down or up, if one does. */
  alternateOf(item: NSMenuItem): NSMenuItem | null {
    const index = this.#source.indexOf(item);
    const twin = item.alternate ? index - 1 : this.entries[index + 1]?.alternate ? index + 1 : -1;
    const row = index < 0 ? -1 : this.rows.rowOf(twin);
    return row < 0 ? null : this.itemAt(row);
  }

  isDrawn(item: NSMenuItem): boolean {
    return this.drawn.includes(item);
  }

  drawNow(): void {
    this.menu.drawNow();
  }

  forgetRows(): void {
    this.#rows = null;
  }

  /** Has every row validated again when it is next drawn, which will be soon. */
  revalidate(): void {
    this.#validated = new WeakSet();
    this.menu.requestUpdate();
  }

  setHighlighted(item: NSMenuItem | null): void {
    if (this.highlighted) rowFor(this.highlighted)?.setHighlighted(false);
    this.highlighted = item;
    if (item) rowFor(item)?.setHighlighted(true);
  }

  /** Validates and draws the rows from `start` up to `end`, and returns their items. */
  protected drawRows(start: number, end: number, layout: RowLayout): NSMenuItem[] {
    const { rows } = this;
    const items = Array.from({ length: end - start }, (_, at) => this.itemAt(start + at));
    inOnePass(() => {
      for (const item of items) {
        if (this.#validated.has(item)) continue;
        this.#validated.add(item);
        validate(item, this.user?.origin);
      }
    });
    items.forEach((item, at) => {
      const isCommand = rows.isCommand(start + at);
      drawItem(item, layout);
      setAttribute(item, 'aria-posinset', isCommand ? rows.positionOf(start + at) : null);
      setAttribute(item, 'aria-setsize', isCommand ? rows.commandCount : null);
      describeSection(item, isCommand ? rows.sectionOf(start + at) : null);
    });
    return items;
  }
}
