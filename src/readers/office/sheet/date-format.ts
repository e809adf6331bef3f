import { isDateFormat } from 'numfmt';

/** What a format shows of a moment. `other` is a part that makes no date, such as a weekday or a month's name. */
export interface DateLook {
  readonly kind: 'day' | 'month' | 'time' | 'duration' | 'other';
  /** How many characters of `17:30:59`. */
  readonly timeLength: 0 | 5 | 8;
  /** The format's own words, as in `"Due by "d mmm`. */
  readonly before: string;
  readonly after: string;
}

const LITERAL = /"[^"]*"|\\./g;
const looks = new Map<string, DateLook | undefined>();

/** The formats for positive numbers, negative ones, zero and text. */
export const sectionsOf = (format: string): string[] => format.match(/(?:"[^"]*"|\\.|[^;])+/g) ?? [];

/** Nothing for the format of a number. */
export function dateLook(format: string): DateLook | undefined {
  if (!looks.has(format)) looks.set(format, isDateFormat(format) ? lookOf(sectionsOf(format)[0] ?? '') : undefined);
  return looks.get(format);
}

/** Writes ISO 8601, because 03/04/25 means three things. */
export function writeDate(milliseconds: number, { kind, timeLength, before, after }: DateLook): string {
  const iso = new Date(milliseconds).toISOString();
  const date = kind === 'time' ? '' : iso.slice(0, kind === 'month' ? 7 : 10);
  return [before, date, iso.slice(11, 11 + timeLength), after].filter(Boolean).join(' ');
}

function lookOf(section: string): DateLook {
  const unquoted = section.replace(LITERAL, '').replace(/[_*]./g, '');
  const letters = unquoted.replace(/\[[^\]]*\]|AM\/PM|General/gi, '');
  const calendar = letters.replace(/h+\W*m{1,2}(?!m)|(?<!m)m{1,2}\W*s+|d{3,}/gi, (code) =>
    /d/i.test(code) ? 'w' : '',
  );
  const has = (pattern: RegExp): boolean => pattern.test(calendar);
  const timeLength = /s/i.test(letters) ? 8 : /h/i.test(letters) ? 5 : 0;

  let kind: DateLook['kind'] = 'other';
  if (/\[(h+|m+|s+)\]/i.test(unquoted)) kind = 'duration';
  else if (has(/m/i) && has(/d/i)) kind = 'day';
  else if (has(/m/i) && has(/[ye]/i)) kind = 'month';
  // Minutes and seconds without hours are a stopwatch's.
  else if (!has(/[ymdwe]/i) && timeLength) kind = /h/i.test(letters) ? 'time' : 'duration';

  const pieces = section.replace(/\[[^\]]*\]/g, '').match(/"[^"]*"|\\.|./g) ?? [];
  const isCode = (piece: string): boolean => /^[a-z0]$/i.test(piece);
  const words = (some: string[], least: RegExp): string => {
    const text = some.map((piece) => piece.replace(/^["\\]|"$/g, '')).join('');
    return least.test(text) ? text.trim() : '';
  };
  return {
    kind,
    timeLength,
    before: words(pieces.slice(0, pieces.findIndex(isCode)), /\p{L}/u),
    // One letter, such as 日 or г., belongs to the date.
    after: words(pieces.slice(pieces.findLastIndex(isCode) + 1), /\p{L}{2}/u),
  };
}
