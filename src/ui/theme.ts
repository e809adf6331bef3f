import { css, unsafeCSS, type CSSResult } from 'lit';

/** Light and dark values for each role, used where the host sets no token. Text pairs reach a contrast of 4.5. */
export const PALETTE = {
  primary: ['#2456c9', '#b1c5ff'],
  'on-primary': ['#fff', '#002b74'],
  'primary-container': ['#dbe2ff', '#123f9f'],
  'on-primary-container': ['#001849', '#dbe2ff'],
  secondary: ['#8e3f8a', '#f6aeec'],
  'on-secondary': ['#fff', '#560857'],
  'secondary-container': ['#e0e5f5', '#3c4356'],
  'on-secondary-container': ['#161b2c', '#e0e5f5'],
  tertiary: ['#006a62', '#6fd8cb'],
  'on-tertiary': ['#fff', '#003732'],
  'tertiary-container': ['#9df2e4', '#005049'],
  error: ['#b3261e', '#ffb4ab'],
  'on-error': ['#fff', '#690005'],
  'error-container': ['#fdeceb', '#5c1512'],
  'on-error-container': ['#601410', '#ffdad6'],
  surface: ['#fff', '#16181d'],
  'surface-container-low': ['#f7f8fb', '#1c1e24'],
  'surface-container': ['#f1f3f8', '#22252b'],
  'surface-container-high': ['#ebedf3', '#2a2d34'],
  'surface-container-highest': ['#e4e7ee', '#34373f'],
  'on-surface': ['#1a1c22', '#e4e5ec'],
  'on-surface-variant': ['#474b56', '#c3c6d2'],
  'inverse-surface': ['#2f3137', '#e4e5ec'],
  'inverse-on-surface': ['#f1f1f8', '#2f3137'],
  outline: ['#767a86', '#8e919c'],
  'outline-variant': ['#d5d8e1', '#41444e'],
  shadow: ['#000', '#000'],
  scrim: ['#000', '#000'],
  info: ['#00639a', '#96ccff'],
  'on-info': ['#fff', '#003353'],
  success: ['#1b6d2f', '#87d98e'],
  'on-success': ['#fff', '#003911'],
  warning: ['#8a5100', '#ffb86e'],
  'on-warning': ['#fff', '#492900'],
  dark: ['#2f3137', '#464953'],
  'on-dark': ['#fff', '#fff'],
} as const;

export type ColorRole = keyof typeof PALETTE;

/**
 * A colour for a style sheet. No element sets a token, so that a host can set them anywhere above it.
 * Material has no tokens for four of MudBlazor's colours. Write the role out: the build finds an element's tokens so.
 */
export function color(role: ColorRole): CSSResult {
  const prefix = /info|success|warning|dark/.test(role) ? 'assistant' : 'md-sys';
  return unsafeCSS(`var(--${prefix}-color-${role},light-dark(${PALETTE[role].join()}))`);
}

export const CORNERS = { 'extra-small': 6, small: 8, medium: 12, large: 16, 'extra-large': 28, full: 9999 } as const;

export function corner(size: keyof typeof CORNERS): CSSResult {
  return unsafeCSS(`var(--md-sys-shape-corner-${size},${CORNERS[size]}px)`);
}

/** The corner of something tiny, such as a tick box. A theme can make it sharper, but no rounder. */
export const tinyCorner = (pixels: number): CSSResult => css`min(${pixels}px, ${corner('extra-small')})`;

/**
 * A length in place of the unit `rem`, which a shadow root does not shield from `html { font-size: 62.5% }`.
 * A larger root size, which a user may have chosen, still counts.
 */
export const rem = (size: number): CSSResult => css`calc(${size} * var(--assistant-rem, max(1rem, 16px)))`;

const shade = (percent: number): CSSResult =>
  css`color-mix(in srgb, ${color('shadow')} calc(min(var(--_elevation), 1) * ${percent}%), transparent)`;

/** The shadow for an elevation from 0 to 25, given as the custom property `--_elevation`. */
export const elevationShadow = css`0 calc(min(var(--_elevation), 1) * 1px) calc(min(var(--_elevation), 1) * 3px) ${shade(22)}, 0 calc(var(--_elevation) * 0.6px) calc(var(--_elevation) * 1.8px) ${shade(16)}`;

/** Light in both schemes: a plugin's icon is drawn for a light ground, and an image cannot follow the text colour. */
export const iconGround = css`color-mix(in srgb, ${color('primary')} 10%, light-dark(#fff, #d0d6e4))`;

export const codeFont = css`var(--assistant-typeface-code, ui-monospace, SFMono-Regular, Menlo, Consolas, monospace)`;
