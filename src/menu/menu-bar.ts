import { setAttribute } from '../dom/reflect.js';
import { observeValidation } from '../responder/validation.js';
import { baseStyles } from '../theme/styles.js';
import { listenForBarKeys } from './bar-keys.js';
import { BarView } from './bar-view.js';
import { validate } from './command.js';
import { createTracker } from './create-tracker.js';
import { isItem, kind } from './kinds.js';
import { menuBars } from './main-menu.js';
import { NSMenuBase } from './menu-base.js';
import { menuBarStyles, rowStyles } from './menu.styles.js';

/**
 * A row of menus whose shortcuts work page-wide. The first on the page is the main menu.
 *
 * @tag ns-menu-bar
 */
export class NSMenuBar extends NSMenuBase {
  /** @internal */
  static override styles = [baseStyles, rowStyles, menuBarStyles];

  /** @internal */
  readonly view: BarView = new BarView(this);

  readonly #tracker = createTracker(this, true);

  /** @internal */
  get [kind](): string {
    return 'bar';
  }

  /** Whether one of the bar's menus is open. */
  get isOpen(): boolean {
    return this.#tracker.isTracking;
  }

  /** A bar never is. */
  get isTornOff(): boolean {
    return false;
  }

  /** @internal */
  flashTitle(index: number): void {
    const title = this.list.entries[index];
    if (isItem(title)) this.view.shownFor(title).row?.flash();
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    // Folding can change the bar's size, which an observer's own callback may not do.
    const observer = new ResizeObserver(() => requestAnimationFrame(() => this.requestUpdate()));
    observer.observe(this);
    setBars([...menuBars.all, this]);
    this.untilDisconnected(
      () => this.cancelTracking(),
      () => observer.disconnect(),
      () => setBars(menuBars.all.filter((bar) => bar !== this)),
      this.#tracker.attach(),
      listenForBarKeys(),
      observeValidation(() => this.#validateButtons()),
    );
  }

  /** @internal */
  protected override draw(): void {
    const isInvisible = !menuBars.isVisible && menuBars.all[0] === this;
    if (isInvisible) this.cancelTracking();
    this.toggleAttribute('data-invisible', isInvisible);
    this.role = 'menubar';
    if (this.label) setAttribute(this, 'aria-label', this.label);
    super.draw();
  }

  /** A title with an action instead of a menu is always on screen, so it is kept validated. */
  #validateButtons(): void {
    for (const entry of this.list.entries) if (isItem(entry) && entry.action) validate(entry);
  }
}

function setBars(bars: NSMenuBar[]): void {
  menuBars.all = bars.sort((a, b) =>
    a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_PRECEDING ? 1 : -1,
  );
  for (const bar of bars) bar.requestUpdate();
}

declare global {
  interface HTMLElementTagNameMap {
    'ns-menu-bar': NSMenuBar;
  }
}
