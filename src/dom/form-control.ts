import { build } from './build.js';
import { NSElement } from './element.js';
import { internalsOf } from './internals.js';
import { flag, reflect, text } from './reflect.js';

/** What a control gives its form. */
export interface FormEntry {
  value: string | FormData | null;
  /** What the browser hands back to `formStateRestoreCallback`. */
  state: string;
  isEmpty: boolean;
  /** Why what was typed is not a value. */
  badInput?: string;
  /** Where the browser shows its message. */
  anchor: HTMLElement | undefined;
}

/** An element that takes part in forms as the built-in controls do. */
export abstract class FormControlElement extends NSElement {
  static formAssociated = true;

  /** The name under which a form submits the value. */
  @reflect(text) name!: string;

  /** Keeps the form from being submitted while there is no value. */
  @reflect(flag) required!: boolean;

  #customError = '';

  /** The form that the control belongs to. */
  get form(): HTMLFormElement | null {
    return internalsOf(this).form;
  }

  /** The `<label>` elements that name the control. */
  get labels(): NodeList {
    return internalsOf(this).labels;
  }

  /** As on `<input>`. */
  get validity(): ValidityState {
    return internalsOf(this).validity;
  }

  /** As on `<input>`. */
  get validationMessage(): string {
    return internalsOf(this).validationMessage;
  }

  /** As on `<input>`. */
  get willValidate(): boolean {
    return internalsOf(this).willValidate;
  }

  /** As on `<input>`. */
  checkValidity(): boolean {
    return internalsOf(this).checkValidity();
  }

  /** As on `<input>`. */
  reportValidity(): boolean {
    return internalsOf(this).reportValidity();
  }

  /** As on `<input>`. */
  setCustomValidity(message: string): void {
    this.#customError = message;
    this.updateForm();
  }

  /** @internal */
  formDisabledCallback(): void {
    this.requestUpdate();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    this.updateForm();
  }

  /** @internal */
  protected abstract formEntry(): FormEntry;

  /**
   * Tells the form at once, since it may be read before the next draw.
   * @internal
   */
  protected updateForm(): void {
    const { value, state, isEmpty, badInput, anchor } = this.formEntry();
    const valueMissing = this.required && isEmpty;
    // A built-in control's message is in the user's language already.
    const missing = valueMissing ? build('input', { required: '' }).validationMessage : '';
    internalsOf(this).setFormValue(value, state);
    internalsOf(this).setValidity(
      { valueMissing, badInput: !!badInput, customError: !!this.#customError },
      this.#customError || badInput || missing,
      anchor,
    );
  }

  /** @internal */
  protected postChange(...types: ('input' | 'change')[]): void {
    for (const type of types) {
      this.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }));
    }
  }
}
