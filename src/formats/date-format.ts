/** A reading of the calendar and the wall clock. Unlike a `Date`, it cannot shift with the time zone. */
export interface DateParts {
  year: number;
  /** 1 to 12. */
  month: number;
  day: number;
  hour: number;
  minute: number;
  second: number;
  millisecond: number;
  /** Minutes ahead of UTC, for `z` and `K`. Without it, `z` is zero and `K` is empty. */
  offset?: number;
}

/** A run of one format letter, such as `MMM`; or, with `length` 0, one literal character. */
export interface FormatToken {
  letter: string;
  length: number;
}

export const MONTHS = 'January February March April May June July August September October November December'.split(
  ' ',
);
export const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');

const LONG_DATE = 'dddd, dd MMMM yyyy';
/** Each key lists the one-letter formats that stand for its pattern. */
const STANDARD_FORMATS = Object.entries({
  d: 'MM/dd/yyyy',
  D: LONG_DATE,
  f: `${LONG_DATE} HH:mm`,
  FU: `${LONG_DATE} HH:mm:ss`,
  g: 'MM/dd/yyyy HH:mm',
  G: 'MM/dd/yyyy HH:mm:ss',
  mM: 'MMMM dd',
  oO: 'yyyy-MM-ddTHH:mm:ss.fffffffK',
  rR: "ddd, dd MMM yyyy HH:mm:ss 'GMT'",
  s: 'yyyy-MM-ddTHH:mm:ss',
  t: 'HH:mm',
  T: 'HH:mm:ss',
  u: 'yyyy-MM-dd HH:mm:ssZ',
  yY: 'yyyy MMMM',
});
const TOKEN = /([dfFghHmMstyz])\1*|K|%([^%'"\\])|(['"])((?:\\.|(?!\3)[^\\])*)\3|\\(.)|(.)/gsu;

/** Splits a .NET format into its tokens, or gives undefined for an invalid one. */
export function tokenizeFormat(format: string): FormatToken[] | undefined {
  const pattern = format[1] ? format : STANDARD_FORMATS.find(([letters]) => letters.includes(format || 'G'))?.[1];
  if (!pattern) return undefined;
  const tokens: FormatToken[] = [];
  for (const [run, , alone, , quoted, escaped, other] of pattern.matchAll(TOKEN)) {
    if (/['"%\\]/.test(other ?? '') || /^[fF]{8}/.test(run)) return undefined;
    const literal = quoted?.replace(/\\(.)/gs, '$1') ?? escaped ?? other ?? alone?.match(/[^dfFghHKmMstyz]/u)?.[0];
    if (literal === undefined) tokens.push({ letter: alone ?? run.charAt(0), length: alone ? 1 : run.length });
    else for (const letter of literal) tokens.push({ letter, length: 0 });
  }
  return tokens;
}

/** Whether a picker can use this format. A blank one cannot be used, nor one of more than 200 characters. */
export function isDateFormat(format: string): boolean {
  return format.trim() !== '' && format.length <= 200 && tokenizeFormat(format) !== undefined;
}

/** The day of the week, from 0 for Sunday; -1 where the month has no such day. */
export function weekdayOf(year: number, month: number, day: number): number {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date.getUTCDate() === day ? date.getUTCDay() : -1;
}

const pad = (value: number, length: number): string => String(value).padStart(length, '0');

/** The text of one token. */
export function formatToken(parts: DateParts, { letter, length }: FormatToken): string {
  const { year, month, day, hour, offset } = parts;
  const digits = (value: number): string => pad(value, Math.min(length, 2));
  const name = (full = ''): string => (length > 3 ? full : full.slice(0, 3));
  switch (length && letter) {
    case 'y':
      return pad(length > 2 ? year : year % 100, length);
    case 'M':
      return length > 2 ? name(MONTHS[month - 1]) : digits(month);
    case 'd':
      return length > 2 ? name(WEEKDAYS[weekdayOf(year, month, day)]) : digits(day);
    case 'H':
      return digits(hour);
    case 'h':
      return digits(hour % 12 || 12);
    case 'm':
      return digits(parts.minute);
    case 's':
      return digits(parts.second);
    case 't':
      return (hour < 12 ? 'AM' : 'PM').slice(0, length);
    case 'f':
    case 'F': {
      const fraction = `${pad(parts.millisecond, 3)}0000`.slice(0, length);
      return letter === 'f' ? fraction : fraction.replace(/0+$/, '');
    }
    case 'g':
      return 'A.D.';
    case 'K':
      return offset === undefined ? '' : formatToken(parts, { letter: 'z', length: 3 });
    case 'z': {
      const size = Math.abs(offset ?? 0);
      return `${offset && offset < 0 ? '-' : '+'}${digits(Math.floor(size / 60))}${length > 2 ? `:${pad(size % 60, 2)}` : ''}`;
    }
    default:
      return letter;
  }
}

/** What .NET's `DateTime.ToString(format, InvariantCulture)` gives. Throws a `RangeError` for an invalid format. */
export function formatDate(parts: DateParts, format: string): string {
  const tokens = tokenizeFormat(format);
  if (!tokens) throw new RangeError(`${JSON.stringify(format)} is not a valid date format.`);
  return tokens.reduce((text, token) => {
    const piece = formatToken(parts, token);
    // An empty fraction takes its decimal point along.
    return !piece && token.letter === 'F' ? text.replace(/\.$/, '') : text + piece;
  }, '');
}
