import { html, type TemplateResult } from 'lit';
import type { FormEntry } from '../dom/form-control.js';
import { prefersReducedMotion } from '../dom/motion.js';
import { flag, keyword, reflect, setAttribute, text } from '../dom/reflect.js';
import { closest, parentOf } from '../dom/tree.js';
import { claimFor } from '../responder/control.js';
import type { Claim } from '../responder/dispatch.js';
import { trackFocus } from '../responder/first-responder.js';
import { setRefusesFirstResponder } from '../responder/refusal.js';
import { observeValidation, requestValidation } from '../responder/validation.js';
import { controlStyles } from '../theme/control.styles.js';
import { baseStyles } from '../theme/styles.js';
import { listenForInput } from './input.js';
import { NSSegmentList } from './segment-list.js';
import type { NSSegment } from './segment.js';
import { segmentedControlStyles } from './segmented-control.styles.js';
import { Selection } from './selection.js';
import { Tracking } from './tracking.js';
import type { ControlSize, SegmentStyle, TrackingMode } from './types.js';

/**
 * A row of segments that work as radio buttons, toggles or push buttons.
 *
 * @tag ns-segmented-control
 * @slot - The `<ns-segment>` children.
 * @csspart track - The box around the segments.
 * @fires {Event} input - The user changed the selection.
 * @fires {Event} change - Follows `input`.
 */
export class NSSegmentedControl extends NSSegmentList {
  /** @internal */
  static override styles = [baseStyles, controlStyles, segmentedControlStyles];

  /** Whether one segment is selected, any number, or only the one that is held down. */
  @reflect(keyword('select-one', 'select-any', 'momentary', 'momentary-accelerator'))
  trackingMode!: TrackingMode;

  /** The look. */
  @reflect(
    keyword(
      'automatic',
      'rounded',
      'round-rect',
      'textured-square',
      'textured-rounded',
      'capsule',
      'small-square',
      'separated',
    ),
  )
  segmentStyle!: SegmentStyle;

  /** The size. */
  @reflect(keyword('regular', 'small', 'large')) controlSize!: ControlSize;

  /** Repeats the action while a momentary segment is held. */
  @reflect(flag) continuous!: boolean;

  /** Lets a drag that rests on a segment activate it. */
  @reflect(flag) springLoaded!: boolean;

  /** @internal */
  readonly selection: Selection = new Selection(this, () => this.#redraw());
  /** @internal */
  readonly tracking: Tracking = new Tracking(this);

  #isValid = true;
  /** The selected segment as last drawn, from which the selection slides. */
  #drawn: NSSegment | undefined;

  constructor() {
    super();
    listenForInput(this);
    new MutationObserver(() => this.segmentsChanged()).observe(this, {
      childList: true,
      characterData: true,
      subtree: true,
    });
  }

  /** The value of the selected segment, or an empty string. The attribute also sets what a form's reset goes back to. */
  @reflect(text)
  get value(): string {
    return this.selection.latest?.value ?? this.values[0] ?? '';
  }
  set value(value: string) {
    this.values = value === null || value === undefined ? [] : [value];
  }

  /** The values of all the selected segments. */
  get values(): string[] {
    return this.selection.values;
  }
  set values(values: readonly string[]) {
    if (values && !Array.isArray(values))
      throw new TypeError(`values must be an array, not ${String(values)}.`);
    this.selection.values = (values ?? []).map(String).filter(Boolean);
  }

  /** The index of the segment that was selected last, or -1. */
  get selectedSegment(): number {
    return this.segments.indexOf(this.selection.latest!);
  }
  set selectedSegment(index: number) {
    if (index === -1) {
      this.values = [];
    } else {
      const segment = this.segmentAt(index);
      // Off and on again, to make it the latest.
      segment.mark(false);
      segment.selected = true;
    }
  }

  /** The pressure on a momentary segment, from 1 toward 2. It is 0 once released. */
  get doubleValueForSelectedSegment(): number {
    const { pressed, pressure } = this.tracking;
    return pressed ? 1 + (pressure ?? 0) : 0;
  }

  /** False if the control or its fieldset is disabled, or a responder refuses its `action`. */
  get isEnabled(): boolean {
    return this.#isValid && !this.matches(':disabled');
  }

  /** Selects the first segment with this tag. Returns whether there is one. */
  selectSegmentWithTag(tag: number): boolean {
    const index = this.segments.findIndex((segment) => segment.tag === tag);
    if (index >= 0) this.selectedSegment = index;
    return index >= 0;
  }

  /** @internal */
  get isMomentary(): boolean {
    return this.trackingMode.startsWith('momentary');
  }

  /** @internal The one segment that Tab stops at. */
  get tabStop(): NSSegment | undefined {
    const { segments } = this;
    const usable = segments.filter((segment) => segment.isEnabled && !segment.hidden);
    return (
      segments.find((segment) => segment.matches(':focus-within')) ??
      usable.find((segment) => segment.selected) ??
      usable[0]
    );
  }

  /** @internal */
  override focus(options?: FocusOptions): void {
    this.tabStop?.focus(options);
  }

  /** @internal Changes the selection as a click on this segment does. */
  choose(segment: NSSegment): void {
    if (this.trackingMode === 'select-one' && segment.selected) return;
    segment.selected = !segment.selected;
    this.postChange('input', 'change');
    requestValidation();
  }

  /** @internal An action that nobody has leaves the control enabled, since it still has a value to set. */
  validate(): Claim | null {
    const claim = claimFor(this, { action: this.action, tag: this.tag, label: '', state: 'off' });
    if (this.#isValid !== (this.#isValid = claim?.enabled ?? true)) this.requestUpdate();
    return claim;
  }

  /** @internal */
  segmentsChanged(): void {
    this.#redraw();
    requestValidation();
  }

  /** @internal */
  formResetCallback(): void {
    for (const segment of this.segments) segment.mark(segment.hasAttribute('selected'));
    if (this.hasAttribute('value')) this.value = this.getAttribute('value')!;
    else this.selection.adopt();
  }

  /** @internal */
  formStateRestoreCallback(state: string): void {
    this.values = JSON.parse(state) as string[];
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (name === 'value') this.value = value!;
    if (name === 'action' || name === 'target') requestValidation();
    if (name === 'tracking-mode') this.tracking.cancel();
    super.attributeChangedCallback(name, old, value);
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    const validateAll = (): void => {
      for (const sender of [this, ...this.segments]) sender.validate();
    };
    this.untilDisconnected(trackFocus(), observeValidation(validateAll), () =>
      this.tracking.cancel(),
    );
    this.segmentsChanged();
  }

  /** @internal */
  protected override formEntry(): FormEntry {
    const values = this.isMomentary ? [] : this.selection.segments.map(({ value }) => value);
    const data = new FormData();
    if (this.name) for (const value of values) data.append(this.name, value);
    return {
      value: data,
      state: JSON.stringify(values),
      isEmpty: !values.length && !this.isMomentary,
      anchor: this.tabStop?.focusTarget,
    };
  }

  /** @internal */
  protected override render(): TemplateResult {
    return html`<slot part="track" class="${this.#style} ${this.controlSize}"></slot>`;
  }

  /** @internal */
  protected override updated(): void {
    const { segments, isEnabled } = this;
    const isRadio = this.trackingMode === 'select-one';
    this.role = isRadio ? 'radiogroup' : 'toolbar';
    setAttribute(this, 'aria-required', (isRadio && this.required) || null);
    if (!isEnabled) this.tracking.cancel();
    setRefusesFirstResponder(
      this,
      !!this.action || segments.some(({ action, menu }) => action || menu),
    );
    for (const segment of segments) segment.drawNow();
    this.updateForm();
    this.#slideTo(isRadio ? this.selection.latest : undefined);
  }

  get #style(): SegmentStyle {
    if (this.segmentStyle !== 'automatic') return this.segmentStyle;
    const bars = '[slot=toolbar], [role=toolbar]';
    const place = closest(parentOf(this), (each) =>
      each.matches(`${bars}, ns-window[panel], ns-drawer`),
    );
    const isInToolbar = this.slot === 'toolbar' || place?.matches(bars);
    return isInToolbar ? 'textured-square' : place ? 'round-rect' : 'rounded';
  }

  #redraw(): void {
    this.updateForm();
    this.requestUpdate();
  }

  #slideTo(segment: NSSegment | undefined): void {
    const last = this.#drawn;
    this.#drawn = segment;
    if (!segment || !last?.isConnected || last === segment || prefersReducedMotion()) return;
    const [from, to] = [last, segment].map((each) => each.getBoundingClientRect()) as [
      DOMRect,
      DOMRect,
    ];
    segment.shadowRoot?.querySelector('[part=selection]')?.animate(
      {
        left: [`${from.left - to.left}px`, 0],
        right: [`${to.right - from.right}px`, 0],
      } as PropertyIndexedKeyframes,
      { duration: 160, easing: 'ease-out' },
    );
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'ns-segmented-control': NSSegmentedControl;
  }
}
