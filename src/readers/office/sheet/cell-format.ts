import { format as applyFormat, getFormatFromId } from 'numfmt';
import { dateLook, sectionsOf, writeDate } from './date-format.js';

/** Dates whose look depends on the language of Excel, and for which a file holds no format. */
const isLocalDate = (id: number): boolean => (id >= 27 && id <= 36) || (id >= 50 && id <= 58) || (id >= 71 && id <= 81);
const DAY_SECONDS = 86_400;
const DAYS_1900_TO_1904 = 1462;
const LAST_DAY = 2_958_465;
const SIGN = /(?<![.,\p{L}\d-])-|(?<![\p{L}\d])-\s*\d|\d\s*-$|[−▼▽▲△↓]|\([^)]*\d[^)]*\)|\b[CD]R\b/iu;

export function builtInFormat(id: number): string {
  if (isLocalDate(id)) return id === 32 || id === 33 ? 'h:mm:ss' : 'yyyy-mm-dd';
  return getFormatFromId(id) || 'General';
}

/** A number as the sheet shows it, and a date as ISO 8601. */
export function formatNumber(stored: string, format: string, from1904: boolean): string {
  const number = Number(stored);
  if (!stored.trim() || !Number.isFinite(number)) return stored;
  if (format === 'General' || format === '@') return plain(number);

  const look = dateLook(format);
  if (!look) return shown(format, number);
  if (Math.abs(number) > LAST_DAY) return plain(number);
  if (number < 0) {
    if (look.kind !== 'duration' && look.kind !== 'time') return plain(number);
    // numfmt counts the minutes of a negative time from the wrong end of the hour.
    const [positive = '', negative] = sectionsOf(format);
    return withSign(formatNumber(String(-number), negative && dateLook(negative) ? negative : positive, false), number);
  }
  if (look.kind === 'duration') return shown(format, number);
  const days = from1904 ? number + DAYS_1900_TO_1904 : number;
  if (look.kind === 'other') return shown(format, days);
  // Excel counts a 29 February 1900 that never was.
  return writeDate(Math.round((days - (days < 60 ? 25_568 : 25_569)) * DAY_SECONDS) * 1000, look);
}

/** Colour does not reach the text, so a negative number that has no other sign gets its minus back. */
export function withSign(text: string, number: number): string {
  return number < 0 && /[1-9]/.test(text) && !SIGN.test(text) ? `-${text}` : text;
}

/** Excel shows 15 digits; those after them are the noise of binary fractions. */
const plain = (number: number): string =>
  String(Number.isSafeInteger(number) ? number : Number(number.toPrecision(15)));

function shown(format: string, number: number): string {
  try {
    return withSign(applyFormat(adapted(format, number), number).replace(/\s+/g, ' ').trim(), number) || plain(number);
  } catch {
    return plain(number);
  }
}

/** Settles what numfmt would do otherwise than LibreOffice. */
function adapted(format: string, number: number): string {
  return format.replace(
    /"[^"]*"|\\.|\[\$([^\]-]*)[^\]]*\]|(General)|\/(\?{1,3})(?!\?)/gi,
    (all, currency, general, digits) => {
      // `[$€-407]` names a currency and its country. The country does not change the separators in a spreadsheet.
      if (currency !== undefined) return currency && `"${currency}"`;
      // numfmt cuts the number to the usual width of a column.
      if (general)
        return `0${/\.\d+$/.exec(plain(number))?.[0].replace(/\d/g, '0') ?? (Number.isInteger(number) ? '' : '.0#E+0')}`;
      const denominator = digits ? nearestDenominator(number % 1, 10 ** digits.length) : 1;
      return denominator > 1 ? `/${denominator}` : all;
    },
  );
}

function nearestDenominator(fraction: number, limit: number): number {
  const miss = (denominator: number): number => Math.abs(fraction - Math.round(fraction * denominator) / denominator);
  let best = 1;
  for (let denominator = 2; denominator < limit; denominator += 1)
    if (miss(denominator) < miss(best)) best = denominator;
  return best;
}
