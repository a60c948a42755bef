import { flag, keyword, reflect, setAttribute, text } from '../dom/reflect.js';
import { closest } from '../dom/tree.js';
import { baseStyles } from '../theme/styles.js';
import { Attachment } from './attachment.js';
import { isMenu, isMenuOrBar, kind } from './kinds.js';
import { menuBars } from './main-menu.js';
import type { NSMenuBar } from './menu-bar.js';
import { NSMenuBase } from './menu-base.js';
import type { NSMenuItem } from './menu-item.js';
import { menuStyles, rowStyles } from './menu.styles.js';
import { Palette } from './palette.js';
import { popUp, popUpContextMenu } from './pop-up.js';
import { palettes, PopupView } from './popup-view.js';
import type { PopUpOptions } from './types.js';

/**
 * A menu: an item's submenu, an element's context menu or pull-down, or one that code pops up.
 *
 * @tag ns-menu
 * @csspart status - The row that says that the menu is loading, or is empty.
 * @csspart title-bar - The grip of a `tear-off` menu, and the title of its palette.
 */
export class NSMenu extends NSMenuBase {
  /** @internal */
  static override styles = [baseStyles, rowStyles, menuStyles];

  /** The first `<ns-menu-bar>` on the page. */
  static get mainMenu(): NSMenuBar | null {
    return menuBars.all[0] ?? null;
  }

  /** Whether the main menu shows. Its shortcuts work either way. */
  static get menuBarVisible(): boolean {
    return menuBars.isVisible;
  }
  static set menuBarVisible(isVisible: boolean) {
    menuBars.isVisible = !!isVisible;
    for (const bar of menuBars.all) bar.drawNow();
  }

  /** Opens `menu` for an event in `view`, with the chain starting there. `font` is a CSS font. */
  static popUpContextMenu(menu: NSMenu, event: Event, view: Element, font?: string | null): void {
    popUpContextMenu(menu, event, view, font);
  }

  /** The id of the element whose context menu or pull-down this is. */
  @reflect(text, 'for') htmlFor!: string;

  /** What opens the menu from that element: its context menu gesture, or a click. */
  @reflect(keyword('contextmenu', 'click')) trigger!: 'contextmenu' | 'click';

  /** Lets the user drag the menu off into a floating palette. */
  @reflect(flag) tearOff!: boolean;

  /** @internal */
  readonly view: PopupView = new PopupView(this);
  /** @internal */
  readonly palette = new Palette(this);
  /** @internal */
  readonly attachment = new Attachment(this);

  /** The name that we gave the menu, as opposed to one from its author. */
  #ownAriaLabel: string | null = null;

  constructor(label?: string) {
    super();
    if (label) this.label = label;
  }

  /** @internal */
  get [kind](): string {
    return 'menu';
  }

  /** Whether the menu is on screen. */
  get isOpen(): boolean {
    return this.view.isShown;
  }

  /** Whether the menu is on screen as a palette. */
  get isTornOff(): boolean {
    return palettes.has(this);
  }

  /** Opens the menu at a point in the viewport, or under an element. */
  popUp(options: PopUpOptions): void {
    popUp(this, options);
  }

  /** Closes this menu and the others that are open with it, or its palette. */
  override cancelTracking(): void {
    if (this.isTornOff) this.palette.close();
    else super.cancelTracking();
  }

  /** Called to open this menu from its item. Override it to do something else. */
  submenuAction(sender: NSMenuItem): void {
    const menu = closest(sender, isMenuOrBar) as NSMenuBase | null;
    menu?.view.tracker?.attachSubmenu(this, sender);
  }

  /** @internal */
  flashTitle(): void {}

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    this.attachment.update();
  }

  /** @internal */
  override disconnectedCallback(): void {
    const { tracker } = this.view;
    const parent = tracker?.stack[tracker.stack.indexOf(this) - 1];
    // The menus above carry on if only this one was taken away.
    if (isMenu(parent) && parent.isConnected) tracker!.highlight(parent, null);
    else this.cancelTracking();
    this.attachment.update();
    super.disconnectedCallback();
  }

  /** @internal */
  protected override draw(): void {
    this.attachment.update();
    // A menu that has never been open has no shadow content at all.
    if (!this.shadowRoot!.firstChild) return;
    const title = this.label || (this.parentItem?.label ?? '');
    if (this.ariaLabel === this.#ownAriaLabel) {
      const name = title || this.view.tracker?.opener?.textContent?.trim();
      setAttribute(this, 'aria-label', (this.#ownAriaLabel = name || null));
    }
    this.palette.drawTitleBar(title);
    super.draw();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'ns-menu': NSMenu;
  }
}
