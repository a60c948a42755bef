import type { NSSegment } from './segment.js';
import type { NSSegmentedControl } from './segmented-control.js';
import type { TrackingMode } from './types.js';

/** What a segment needs to know of its control, and to tell it. */
export interface SegmentOwner {
  readonly control: Pick<
    NSSegmentedControl,
    'trackingMode' | 'isEnabled' | 'target' | 'isDisabled'
  >;
  /** The segment that is held down in a momentary mode. */
  pressed(): NSSegment | null;
  /** The one segment that Tab stops at. */
  tabStop(): NSSegment | undefined;
  didSelect(): void;
  didChange(segment: NSSegment): void;
  /** It is no longer the command that a press may have begun on. */
  didChangeCommand(segment: NSSegment): void;
  didUpgrade(): void;
  didValidate(): void;
}

/** By control. */
export const owners = new WeakMap<Node, SegmentOwner>();

export const isMomentary = ({ trackingMode }: { trackingMode: TrackingMode }): boolean =>
  trackingMode.startsWith('momentary');
