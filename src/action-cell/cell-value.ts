import { FormControlElement, type FormEntry } from '../dom/form-control.js';
import { clamp } from '../dom/placement.js';
import { reflect, text } from '../dom/reflect.js';
import { languageOf } from '../dom/tree.js';
import { SenderMixin } from '../responder/sender.js';
import { translate } from '../theme/translate.js';
import {
  type Conversion,
  type Formatter,
  fromFormValue,
  fromText,
  toFormValue,
  toNumber,
  toText,
} from './conversion.js';

/** A cell's value in each of its types, and the edit that is in progress. */
export abstract class NSCellValue extends SenderMixin(FormControlElement) {
  #object: unknown = null;
  /** The value last set from code, whose type typed text is read as. */
  #model: unknown = null;
  #formatter: Formatter | null = null;
  #digits: Intl.NumberFormatOptions | null = null;
  /** What is in the field since the user began to type, and the value from before that. */
  #edit: { typed: string; before: unknown } | null = null;

  /** The value, of any type. Setting it, in any of its forms, discards an edit in progress. */
  get objectValue(): unknown {
    const typed = this.#typedValue;
    if (typed !== undefined) this.#object = typed;
    return this.#object;
  }
  set objectValue(value: unknown) {
    this.#object = this.#model = value ?? null;
    this.discardEditing();
  }

  /** The value as the cell shows it. */
  get stringValue(): string {
    return toText(this.objectValue, this.#conversion);
  }
  set stringValue(value: string) {
    const string = `${value ?? ''}`;
    this.objectValue =
      (this.#formatter && fromText(string, this.#object, this.#conversion)) ?? string;
  }

  /** The number that the value is, or begins with; else 0. */
  get doubleValue(): number {
    return toNumber(this.objectValue, this.#conversion);
  }
  set doubleValue(value: number) {
    this.objectValue = Number(value);
  }

  /** `doubleValue` at single precision. */
  get floatValue(): number {
    return Math.fround(this.doubleValue);
  }
  set floatValue(value: number) {
    // Seven digits are what a float holds, and spare 0.1 from showing as 0.10000000149.
    this.doubleValue = +Number(value).toPrecision(7);
  }

  /** `doubleValue` without its fraction. */
  get integerValue(): number {
    return Math.trunc(this.doubleValue) || 0;
  }
  set integerValue(value: number) {
    this.doubleValue = Math.trunc(value) || 0;
  }

  /** `integerValue`, held within 32 bits. */
  get intValue(): number {
    return clamp(this.integerValue, -(2 ** 31), 2 ** 31 - 1);
  }
  set intValue(value: number) {
    this.integerValue = clamp(value, -(2 ** 31), 2 ** 31 - 1);
  }

  /** The value as a form submits it, the same in every locale. The attribute also sets what a reset goes back to. */
  @reflect(text)
  get value(): string {
    return toFormValue(this.objectValue);
  }
  set value(value: string) {
    const string = toFormValue(value);
    // A two-way binding writes back what it has just read, which must not disturb the typing.
    if (string !== this.value) this.objectValue = fromFormValue(string);
  }

  /** Turns the value into text, and with `parse` back again. */
  get formatter(): Formatter | null {
    return this.#formatter;
  }
  set formatter(formatter: Formatter | null) {
    if (formatter && typeof formatter.format !== 'function') {
      throw new TypeError('A formatter needs a format method.');
    }
    this.#formatter = formatter ?? null;
    this.#redraw();
  }

  /** Shows numbers with `right` decimals, or with `autoRange` in `left + right` significant digits. */
  setFloatingPointFormat(autoRange: boolean, left: number, right: number): void {
    if (
      ![left, right, left + right].every(
        (count) => Number.isInteger(count) && count >= 0 && count <= 20,
      )
    ) {
      throw new RangeError(
        `${left} and ${right} digits are out of range: the valid range is 0 to 20 in all.`,
      );
    }
    this.#digits = autoRange
      ? { maximumSignificantDigits: left + right || 1 }
      : { minimumFractionDigits: right, maximumFractionDigits: right };
    this.discardEditing();
  }

  /** @internal */
  formResetCallback(): void {
    this.formStateRestoreCallback(this.getAttribute('value') ?? '');
  }

  /** @internal */
  formStateRestoreCallback(state: string): void {
    this.objectValue = fromFormValue(state);
  }

  /** @internal */
  protected get field(): HTMLInputElement | null | undefined {
    return this.find<HTMLInputElement>('input');
  }

  /** @internal */
  protected get shownText(): string {
    return this.#edit?.typed ?? toText(this.#object, this.#conversion);
  }

  /** @internal */
  protected noteTyping(typed: string): void {
    this.#edit = { before: this.#object, ...this.#edit, typed };
    this.#redraw();
  }

  /** @internal Takes what was typed as the value. Text that the formatter refuses stays, to be mended. */
  protected endEditing(): boolean {
    const edit = this.#edit;
    const typed = this.#typedValue;
    if (!edit || typed === undefined) return !edit;
    this.#object = typed;
    this.discardEditing();
    if (typed !== edit.before) this.postChange('change');
    return true;
  }

  /** @internal Goes back to the value from before the edit. Returns whether there was one. */
  protected revertEditing(): boolean {
    if (!this.#edit) return false;
    this.#object = this.#edit.before;
    this.discardEditing();
    this.postChange('input');
    return true;
  }

  /** @internal */
  protected discardEditing(): void {
    this.#edit = null;
    this.#redraw();
  }

  /** @internal */
  protected override formEntry(): FormEntry {
    const typed = this.#typedValue;
    const value = toFormValue(typed === undefined ? this.#object : typed);
    const badInput =
      this.#edit && typed === undefined ? translate('This is not a valid value.') : '';
    return { value, state: value, isEmpty: !value, badInput, anchor: this.field ?? undefined };
  }

  get #typedValue(): unknown {
    return this.#edit ? fromText(this.#edit.typed, this.#model, this.#conversion) : undefined;
  }

  get #conversion(): Conversion {
    let locale: string | undefined;
    try {
      [locale] = Intl.getCanonicalLocales(languageOf(this).replaceAll('_', '-') || []);
    } catch {
      // A malformed language leaves the browser's own.
    }
    return { formatter: this.#formatter, digits: this.#digits, locale };
  }

  #redraw(): void {
    this.updateForm();
    this.requestUpdate();
  }
}
