import { css } from 'lit';
import { bezel, bezelShadow } from '../theme/control.styles.js';
import { accent, accentLine, chrome, hairline, onAccent, radius, wash } from '../theme/tokens.js';

/** Each style draws the track, and hands the rest to the segments as private properties. */
export const segmentedControlStyles = css`
  slot {
    --_inset: 2px;
    --_radius: ${radius};
    --_fill: ${accent};
    --_ink: ${onAccent};
    /* Unlike flex, a grid takes room from the longest labels first. */
    display: grid;
    grid-auto-flow: column;
    flex: 1;
    gap: var(--_inset);
    min-width: 0;
    height: var(--_height);
    padding: var(--_inset);
    border-radius: var(--_radius);
    box-shadow: 0 0 0 1px ${hairline};
    outline: 1px solid transparent;
    isolation: isolate;
  }
  .small {
    height: calc(var(--_height) - 4px);
    font-size: 0.86em;
  }
  .large {
    height: calc(var(--_height) + 8px);
    font-size: 1.08em;
  }
  .rounded {
    background: ${bezel};
    box-shadow: ${bezelShadow};
  }
  .round-rect {
    --_radius: 99px;
    background: ${wash};
    box-shadow: none;
  }
  [class*='textured'],
  .capsule {
    --_fill: color-mix(in srgb, ${accentLine} 14%, transparent);
    --_ink: light-dark(
      color-mix(in srgb, ${accent} 80%, #000),
      color-mix(in srgb, ${accent} 30%, #fff)
    );
  }
  .small-square {
    --_inset: 0px;
    --_radius: 0px;
    --_ring: 1px 0 ${hairline}, -1px 0 ${hairline};
    gap: 1px;
    background: ${chrome};
  }
  .separated {
    --_inset: 0px;
    --_face: ${bezel};
    --_ring: ${bezelShadow};
    gap: 4px;
    box-shadow: none;
  }
`;
