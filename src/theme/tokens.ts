import { css } from 'lit';

// Each token carries its default, so no stylesheet is needed and any ancestor can override it.

export const accent = css`var(--ns-accent-color, light-dark(#0a62d6, #2069dd))`;
export const onAccent = css`var(--ns-accent-text-color, #fff)`;
export const textColor = css`var(--ns-text-color, light-dark(#1d1d20, #f2f2f5))`;
export const secondaryText = css`var(--ns-secondary-text-color, light-dark(#5e5e66, #b0b0b8))`;
export const disabledText = css`var(--ns-disabled-text-color, light-dark(#a0a0a7, #74747c))`;
export const hairline = css`var(--ns-border-color, light-dark(#00000021, #ffffff26))`;
export const surface = css`var(--ns-surface-color, light-dark(#fff, #222226))`;
export const chrome = css`var(--ns-chrome-color, light-dark(#f3f3f5, #2e2e33))`;
export const menuSurface = css`var(--ns-menu-color, light-dark(#f8f8faeb, #2c2c31eb))`;
export const radius = css`var(--ns-radius, 6px)`;
export const font = css`var(--ns-font, 13px / 1.25 system-ui, sans-serif)`;
export const shadow = css`var(--ns-shadow, 0 2px 6px #00000014, 0 10px 32px light-dark(#00000029, #00000080))`;
export const rowHeight = css`var(--ns-row-height, 24px)`;
export const coarseRowHeight = css`var(--ns-row-height, 40px)`;

/** A tint of the text colour, for quiet highlights and wells. */
export const wash = css`color-mix(in srgb, ${textColor} 10%, transparent)`;
/** The accent, lightened in the dark so that thin lines keep their contrast. */
export const accentLine = css`light-dark(${accent}, color-mix(in srgb, ${accent} 55%, #fff))`;
