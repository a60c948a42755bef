export type TrackingMode = 'select-one' | 'select-any' | 'momentary' | 'momentary-accelerator';

export type SegmentStyle =
  | 'automatic'
  | 'rounded'
  | 'round-rect'
  | 'textured-square'
  | 'textured-rounded'
  | 'capsule'
  | 'small-square'
  | 'separated';

export type ControlSize = 'regular' | 'small' | 'large';

export type ImageScaling =
  'proportionally-down' | 'proportionally-up-or-down' | 'axes-independently' | 'none';
