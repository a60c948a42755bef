import { FormControlElement } from '../dom/form-control.js';
import { checkIndex } from '../dom/report.js';
import type { NSMenu } from '../menu/menu.js';
import { SenderMixin } from '../responder/sender.js';
import type { NSSegment } from './segment.js';
import type { ImageScaling } from './types.js';

const MAX_SEGMENTS = 1000;

/** A control's segments, and AppKit's methods that reach them by index. */
export abstract class NSSegmentList extends SenderMixin(FormControlElement) {
  /** The `<ns-segment>` children. */
  get segments(): NSSegment[] {
    const segments = [...this.querySelectorAll<NSSegment>(':scope > ns-segment')];
    // A control can be upgraded, and asked for its segments, before they are.
    for (const segment of segments) if (!segment.mark) customElements.upgrade(segment);
    return segments.filter((segment) => segment.mark);
  }

  /** How many segments there are. Setting it adds blank ones, or removes the last. */
  get segmentCount(): number {
    return this.segments.length;
  }
  set segmentCount(count: number) {
    if (!Number.isInteger(count) || count < 0 || count > MAX_SEGMENTS) {
      throw new RangeError(
        `A segmentCount of ${count} is out of range: the valid range is 0 to ${MAX_SEGMENTS}.`,
      );
    }
    const { segments } = this;
    for (const segment of segments.slice(count)) segment.remove();
    for (let at = segments.length; at < count; at++)
      this.append(document.createElement('ns-segment'));
  }

  /** Sets a segment's label. */
  setLabel(label: string, segment: number): void {
    this.segmentAt(segment).label = label;
  }

  /** A segment's label. */
  labelForSegment(segment: number): string {
    return this.segmentAt(segment).label;
  }

  /** Sets a segment's image URL. */
  setImage(image: string | null, segment: number): void {
    this.segmentAt(segment).image = image ?? '';
  }

  /** A segment's image URL. */
  imageForSegment(segment: number): string | null {
    return this.segmentAt(segment).image || null;
  }

  /** Sets a segment's image scaling. */
  setImageScaling(scaling: ImageScaling, segment: number): void {
    this.segmentAt(segment).imageScaling = scaling;
  }

  /** A segment's image scaling. */
  imageScalingForSegment(segment: number): ImageScaling {
    return this.segmentAt(segment).imageScaling;
  }

  /** Sets a segment's width; 0 is automatic. */
  setWidth(width: number, segment: number): void {
    this.segmentAt(segment).width = width;
  }

  /** A segment's width; 0 is automatic. */
  widthForSegment(segment: number): number {
    return this.segmentAt(segment).width;
  }

  /** Sets a segment's menu. */
  setMenu(menu: NSMenu | null, segment: number): void {
    this.segmentAt(segment).menu = menu;
  }

  /** A segment's menu. */
  menuForSegment(segment: number): NSMenu | null {
    return this.segmentAt(segment).menu;
  }

  /** Sets a segment's tooltip. */
  setToolTip(toolTip: string | null, segment: number): void {
    this.segmentAt(segment).title = toolTip ?? '';
  }

  /** A segment's tooltip. */
  toolTipForSegment(segment: number): string | null {
    return this.segmentAt(segment).title || null;
  }

  /** Sets a segment's tag. */
  setTag(tag: number, segment: number): void {
    this.segmentAt(segment).tag = tag;
  }

  /** A segment's tag. */
  tagForSegment(segment: number): number {
    return this.segmentAt(segment).tag;
  }

  /** Selects or deselects a segment. */
  setSelected(isSelected: boolean, segment: number): void {
    this.segmentAt(segment).selected = !!isSelected;
  }

  /** Whether a segment is selected. */
  isSelectedForSegment(segment: number): boolean {
    return this.segmentAt(segment).selected;
  }

  /** Enables or disables a segment. */
  setEnabled(isEnabled: boolean, segment: number): void {
    this.segmentAt(segment).disabled = !isEnabled;
  }

  /** Whether a segment can be used. */
  isEnabledForSegment(segment: number): boolean {
    return this.segmentAt(segment).isEnabled;
  }

  /** @internal */
  protected segmentAt(index: number): NSSegment {
    const { segments } = this;
    checkIndex(index, segments.length);
    return segments[index]!;
  }
}
