import { css } from 'lit';
import {
  accentLine,
  chrome,
  font,
  hairline,
  radius,
  secondaryText,
  shadow,
  surface,
  textColor,
} from '../theme/tokens.js';

export const windowStyles = css`
  :host {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    position: relative;
    border-radius: calc(${radius} + 4px);
  }
  :host([movable]:state(main)) {
    z-index: 1;
  }
  :host([movable]:is([panel], :state(key))) {
    z-index: 2;
  }
  [part='frame'] {
    display: flex;
    flex-direction: column;
    overflow: clip;
    border-radius: inherit;
    background: ${surface};
    color: ${textColor};
    box-shadow:
      0 0 0 1px ${hairline},
      0 2px 8px #00000014;
    outline: 1px solid transparent;
    transition: box-shadow 0.15s;
  }
  :host(:state(key)) [part='frame'] {
    box-shadow:
      0 0 0 1px ${hairline},
      ${shadow};
  }
  .chrome {
    border-bottom: 1px solid ${hairline};
    background: ${chrome};
    font: ${font};
  }
  [part='title-bar'] {
    display: flex;
    align-items: center;
    justify-content: center;
    gap: 7px;
    min-height: 32px;
    padding-inline: 12px 26px;
    color: ${secondaryText};
    cursor: default;
    -webkit-user-select: none;
    user-select: none;
  }
  /* A lamp: lit in the key window, a ring in a main window whose panel is key. */
  [part='title-bar']::before {
    content: '';
    flex: none;
    box-sizing: border-box;
    width: 7px;
    height: 7px;
    border: 1.5px solid ${accentLine};
    border-radius: 50%;
    visibility: hidden;
  }
  :host(:is(:state(key), :state(main))) [part='title-bar']::before {
    visibility: visible;
  }
  :host(:state(key)) [part='title-bar']::before {
    border-width: 3.5px;
  }
  :host(:state(key)) [part='title-bar'] {
    color: ${textColor};
  }
  :host([panel]) [part='title-bar'] {
    min-height: 26px;
    font-size: 0.9em;
  }
  :host([movable]) [part='title-bar'] {
    cursor: grab;
    touch-action: none;
  }
  .title {
    all: unset;
    overflow: hidden;
    border-radius: 3px;
    font-weight: 600;
    line-height: 24px;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .title:focus-visible {
    outline: 2px solid ${accentLine};
  }
  [part='toolbar'] {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px;
    padding: 0 10px 8px;
  }
  [part='content'] {
    display: block;
    flex: 1;
    min-height: 0;
    overflow: auto;
  }
  @media (prefers-reduced-motion) {
    [part='frame'] {
      transition: none;
    }
  }
`;
