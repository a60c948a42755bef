import { css } from 'lit';
import { coarseRowHeight, font, hairline, rowHeight, textColor } from './tokens.js';

/** The face of a push button. */
export const bezel = css`light-dark(#fff, #ffffff1f)`;
export const bezelShadow = css`0 0 0 1px ${hairline}, 0 1px 2px #0000001f`;

/** What small controls share. Their height is `--_height`. */
export const controlStyles = css`
  :host {
    --_height: ${rowHeight};
    display: inline-flex;
    max-width: 100%;
    color: ${textColor};
    font: ${font};
    vertical-align: middle;
    white-space: nowrap;
    cursor: default;
    -webkit-user-select: none;
    user-select: none;
    -webkit-tap-highlight-color: transparent;
    -webkit-touch-callout: none;
  }
  @media (pointer: coarse) {
    :host {
      --_height: ${coarseRowHeight};
    }
  }
`;
