import { html, nothing, type TemplateResult } from 'lit';
import { consume, listen } from '../dom/events.js';
import { ownText } from '../dom/own-text.js';
import { followPress, isPressKey } from '../dom/press.js';
import { flag, keyword, reflect, setAttribute, text } from '../dom/reflect.js';
import { hostParent, originOf } from '../dom/tree.js';
import { isComposing } from '../keys/match.js';
import { claimFor } from '../responder/control.js';
import { type Claim, findClaim } from '../responder/dispatch.js';
import { trackFocus } from '../responder/first-responder.js';
import { setRefusesFirstResponder } from '../responder/refusal.js';
import type { ControlState } from '../responder/protocol.js';
import { controlState } from '../responder/sender.js';
import { observeValidation, requestValidation } from '../responder/validation.js';
import { controlStyles } from '../theme/control.styles.js';
import { baseStyles } from '../theme/styles.js';
import { actionCellStyles } from './action-cell.styles.js';
import { NSCellValue } from './cell-value.js';

export type TextAlignment = 'natural' | 'left' | 'right' | 'center' | 'justified';

/**
 * Text or an image with a target and an action: a button, or with `editable` a value field.
 *
 * @tag ns-action-cell
 * @slot image - An icon, in place of the `image` URL.
 * @csspart cell - The box with the border.
 * @csspart image - The icon.
 * @csspart label - The text.
 * @csspart field - The `<input>` of an editable cell.
 * @cssstate highlighted - The cell is pressed.
 * @fires {Event} input - The user typed.
 * @fires {Event} change - The user finished an edit that changed the value.
 */
export class NSActionCell extends NSCellValue {
  /** @internal */
  static override styles = [baseStyles, controlStyles, actionCellStyles];

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'aria-label', 'lang'];
  }

  /** Makes the cell a field, in which Enter sends the action. */
  @reflect(flag) editable!: boolean;

  /** Draws a raised border, and turns `bordered` off. */
  @reflect(flag) bezeled!: boolean;

  /** Draws a plain border, and turns `bezeled` off. */
  @reflect(flag) bordered!: boolean;

  /** Where the text sits. */
  @reflect(keyword('natural', 'left', 'right', 'center', 'justified')) alignment!: TextAlignment;

  /** A CSS `font`. */
  @reflect(text) font!: string;

  /** The URL of an icon. */
  @reflect(text) image!: string;

  /** Once set, as a validator may, the button shows and announces it as a toggle does. */
  @reflect(controlState) state!: ControlState;

  #controlView: Element | null = null;
  #isValid = true;
  /** What had focus before the field, which is where its action is likely meant to go. */
  #cameFrom: Element | null = null;
  #cancelPress: (() => void) | undefined;

  constructor() {
    super();
    listen(this, {
      pointerdown: (event) => event.button || this.#press(event),
      mousedown: (event) => this.action && !this.editable && event.preventDefault(),
      keydown: (event) => this.#onKeyDown(event),
      focusin: ({ relatedTarget }) => (this.#cameFrom = relatedTarget as Element | null),
      focusout: () => {
        // Being disabled takes focus away too, and that discards.
        if (this.isEnabled) this.endEditing();
        else this.discardEditing();
        this.#cameFrom = null;
      },
    });
    listen(this, { click: (event) => this.#onClick(event) }, { capture: true });
    new MutationObserver(() => this.requestUpdate()).observe(this, {
      childList: true,
      characterData: true,
      subtree: true,
    });
  }

  /** A button's text, or a field's caption. Without it, the element's text content serves. */
  @reflect(text)
  get label(): string {
    return this.getAttribute('label') ?? ownText(this);
  }
  set label(label: string) {
    setAttribute(this, 'label', label ?? null);
  }

  /** The element that the cell is drawn in: its parent, unless you set another. */
  get controlView(): Element | null {
    return this.#controlView ?? hostParent(this);
  }
  set controlView(view: Element | null) {
    this.#controlView = view;
  }

  /** Whether the cell can be used: it is not disabled, and its last validation said yes. */
  get isEnabled(): boolean {
    return this.#isValid && !this.matches(':disabled');
  }

  /** @internal */
  override focus(options?: FocusOptions): void {
    if (this.isConnected) this.performUpdate();
    HTMLElement.prototype.focus.call(this.field ?? this, options);
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (old === value) return;
    if (name === 'value') this.formResetCallback();
    if (/^(alignment|disabled|editable)$/.test(name)) this.discardEditing();
    if (name === 'action' || name === 'target') requestValidation();
    if (value !== null && name === 'bezeled') this.bordered = false;
    if (value !== null && name === 'bordered') this.bezeled = false;
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    this.untilDisconnected(
      trackFocus(),
      observeValidation(() => this.#validate()),
      () => this.#cancelPress?.(),
    );
    requestValidation();
  }

  /** @internal */
  protected override render(): TemplateResult {
    const { label, image, editable } = this;
    const caption = label || (editable ? '' : this.shownText);
    return html`
      <div part="cell" class=${this.alignment}>
        <slot name="image" aria-hidden="true">
          ${image ? html`<img part="image" src=${image} alt="" draggable="false" />` : nothing}
        </slot>
        <span part="label" ?hidden=${!caption}>${caption}</span>
        ${
          editable
            ? html`<input
                part="field"
                autocomplete="off"
                aria-label=${this.ariaLabel || label || this.labels[0]?.textContent || this.title}
                ?required=${this.required}
                ?disabled=${!this.isEnabled}
                @input=${() => this.noteTyping(this.field!.value)}
              />`
            : nothing
        }
      </div>
    `;
  }

  /** @internal */
  protected override updated(): void {
    const { editable, field, shownText, state, isEnabled } = this;
    const isToggle = !editable && this.hasAttribute('state');
    this.role = editable ? 'group' : 'button';
    setAttribute(this, 'tabindex', editable ? null : (this.getAttribute('tabindex') ?? 0));
    setAttribute(this, 'aria-disabled', !isEnabled || null);
    setAttribute(
      this,
      'aria-pressed',
      isToggle ? (state === 'mixed' ? state : state === 'on') : null,
    );
    setRefusesFirstResponder(this, !editable && !!this.action);
    if (!isEnabled) this.#cancelPress?.();
    this.find('div').style.font = this.font;
    this.updateForm();
    if (!field) return;
    if (field.value !== shownText) field.value = shownText;
    field.ariaInvalid = `${this.validity.badInput}`;
  }

  #validate(): Claim | null {
    const { action, target } = this;
    const origin = this.editable ? this.#cameFrom : null;
    const claim =
      claimFor(this, this) ??
      (origin && findClaim({ action, target, origin, sender: this, item: this }));
    // Disabling a field in use would take its focus away mid-word.
    const isValid = !action || !!claim?.enabled || !!this.field?.matches(':focus');
    if (this.#isValid !== (this.#isValid = isValid)) this.requestUpdate();
    return claim?.enabled && this.isEnabled ? claim : null;
  }

  #press(event: PointerEvent | KeyboardEvent): void {
    this.#validate();
    if (this.editable || !this.isEnabled) return;
    const highlight = (isOn: boolean): void => this.setState('highlighted', isOn);
    this.#cancelPress?.();
    this.#cancelPress = followPress(this, event, { move: highlight, end: () => highlight(false) });
    highlight(true);
  }

  #onClick(event: MouseEvent): void {
    const claim = this.#validate();
    if (!this.isEnabled) event.stopImmediatePropagation();
    else if (!this.editable) claim?.perform();
    else if (originOf(event) !== this.field) this.focus();
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (isComposing(event)) return;
    if (!this.editable && isPressKey(event)) {
      consume(event);
      if (!event.repeat) this.#press(event);
    } else if (event.key === 'Escape') {
      if (this.revertEditing()) consume(event);
    } else if (event.key === 'Enter' && isPressKey(event)) {
      event.preventDefault();
      if (!this.endEditing()) this.reportValidity();
      else if (this.action) this.#sendEdit();
      else this.form?.requestSubmit();
    }
  }

  /** A validator that keeps the cell's value current has put the old one back, so that is undone. */
  #sendEdit(): void {
    const { objectValue } = this;
    const claim = this.#validate();
    if (this.objectValue !== objectValue) this.objectValue = objectValue;
    claim?.perform();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'ns-action-cell': NSActionCell;
  }
}
