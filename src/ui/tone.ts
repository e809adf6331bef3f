import { unsafeCSS, type CSSResult } from 'lit';
import type { Color } from '../common/vocabulary.js';
import { keyword } from './keyword.js';
import { color } from './theme.js';

type Paint = CSSResult | string;

const rule = (name: string, fill: Paint, onFill: Paint, ink = fill): string =>
  `.tone-${name}{--_fill:${fill};--_on-fill:${onFill};--_ink:${ink}}`;

/**
 * Gives an element with a `tone` class one of MudBlazor's colours: `--_fill` for a surface, `--_on-fill` for text on
 * that, and `--_ink` for text and icons on the form. Ink is always legible, so that no colour makes a label vanish.
 */
export const toneStyles = unsafeCSS(
  [
    `.tone{--_fill:${color('secondary-container')};--_on-fill:${color('on-secondary-container')};--_ink:${color('on-surface-variant')}}`,
    rule('primary', color('primary'), color('on-primary')),
    rule('secondary', color('secondary'), color('on-secondary')),
    rule('tertiary', color('tertiary'), color('on-tertiary')),
    rule('info', color('info'), color('on-info')),
    rule('success', color('success'), color('on-success')),
    rule('warning', color('warning'), color('on-warning')),
    rule('error', color('error'), color('on-error')),
    rule('dark', color('dark'), color('on-dark'), color('on-surface')),
    rule('surface', color('surface'), color('on-surface'), color('on-surface')),
    rule('transparent', 'transparent', color('on-surface'), color('on-surface')),
    '.tone-inherit{--_ink:currentColor}',
  ].join(''),
);

/** The classes for `toneStyles`. */
export function tone(name: Color): string {
  return `tone tone-${keyword(name)}`;
}
