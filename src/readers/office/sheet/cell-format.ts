import { format as applyFormat, getFormatFromId, isDateFormat } from 'numfmt';

/** Dates whose look depends on the language of Excel, and for which a file holds no format. */
const isLocalDate = (id: number): boolean => (id >= 27 && id <= 36) || (id >= 50 && id <= 58) || (id >= 71 && id <= 81);
const DAY_SECONDS = 86_400;

const dateKinds = new Map<string, { date: boolean; time: boolean; seconds: boolean } | undefined>();

export function builtInFormat(id: number): string {
  if (isLocalDate(id)) return id === 32 || id === 33 ? 'h:mm:ss' : 'yyyy-mm-dd';
  return getFormatFromId(id) || 'General';
}

/** A number as the sheet shows it. Dates are written as ISO 8601, because 03/04/25 means three things. */
export function formatNumber(stored: string, format: string, from1904: boolean): string {
  const number = Number(stored);
  if (!stored.trim() || !Number.isFinite(number)) return stored;
  // Excel shows 15 digits; those after them are the noise of binary fractions.
  const plain = String(Number.isSafeInteger(number) ? number : Number(number.toPrecision(15)));
  if (format === 'General' || format === '@') return plain;

  if (!dateKinds.has(format)) dateKinds.set(format, dateKindOf(format));
  const kind = dateKinds.get(format);
  if (!kind) {
    try {
      return withSign(applyFormat(withoutLocale(format), number).replace(/\s+/g, ' ').trim(), number) || plain;
    } catch {
      return plain;
    }
  }
  // Excel counts a 29 February 1900 that never was.
  const daysTo1970 = from1904 ? 24_107 : number < 60 ? 25_568 : 25_569;
  if (number < 0 || number > 2_958_465) return plain;
  const iso = new Date(Math.round((number - daysTo1970) * DAY_SECONDS) * 1000).toISOString();
  const time = iso.slice(11, kind.seconds ? 19 : 16);
  return !kind.date ? time : kind.time ? `${iso.slice(0, 10)} ${time}` : iso.slice(0, 10);
}

/** Colour does not reach the text, so a negative number that has no other sign gets its minus back. */
export function withSign(shown: string, number: number): string {
  const hasSign = /(?<![.,\p{L}-])-|-\s*\d|[−▼▽▲△↓]|\([^)]*\d[^)]*\)|\b[CD]R\b/iu;
  return number < 0 && /[1-9]/.test(shown) && !hasSign.test(shown) ? `-${shown}` : shown;
}

/** `[$€-407]` names a currency and its country. The country does not change the separators in a spreadsheet. */
function withoutLocale(format: string): string {
  return format.replace(/\[\$([^\]-]*)[^\]]*\]/g, (_, currency) => currency && `"${currency}"`);
}

/** Nothing for a number, and for a duration such as `[h]:mm`. */
function dateKindOf(format: string): { date: boolean; time: boolean; seconds: boolean } | undefined {
  const unquoted = format.replace(/"[^"]*"|[\\_*]./g, '');
  if (!isDateFormat(format) || /\[(h+|m+|s+)\]/i.test(unquoted)) return undefined;
  const letters = unquoted.replace(/\[[^\]]*\]|AM\/PM|General/gi, '');
  const time = /[hs]/i.test(letters);
  const date = /[yd]|mmm/i.test(letters) || (!time && /[me]/i.test(letters));
  // Minutes and seconds without hours are a stopwatch's.
  return date || /h/i.test(letters) ? { date, time, seconds: /s/i.test(letters) } : undefined;
}
