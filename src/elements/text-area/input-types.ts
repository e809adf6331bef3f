import { formatNumber, parseNumber } from '../../formats/number-text.js';
import { normalizeNumber } from '../../manifest/text-rules.js';
import { asUnreadable } from '../../manifest/violation.js';

const KEYBOARDS = new Map([
  ['number', 'decimal'],
  ['email', 'email'],
  ['url', 'url'],
  ['phone', 'tel'],
]);

/** The `inputmode` of an input type, or undefined for plain text. */
export function keyboardOf(inputType: string, min: number | undefined, locale: () => string): string | undefined {
  if (inputType !== 'number' || !CSS.supports('-webkit-touch-callout', 'none')) return KEYBOARDS.get(inputType);
  // An iPhone's number pad has no minus, and only the decimal mark of the device's own language.
  const hasAllKeys = (min ?? -1) >= 0 && formatNumber('0.5', locale()) === formatNumber('0.5', navigator.language);
  return hasAllKeys ? 'decimal' : 'text';
}

/** The value for what the user has typed in a number field. Text that is refused stays, so that a draft keeps it. */
export function numberValue(typed: string, locale: string): string {
  if (!typed.trim()) return '';
  return parseNumber(typed, locale) ?? asUnreadable(typed, normalizeNumber);
}
