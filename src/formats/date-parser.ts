import { MONTHS, WEEKDAYS, formatToken, tokenizeFormat, weekdayOf } from './date-format.js';
import type { DateParts, FormatToken } from './date-format.js';

/** What a text has said so far, by format letter. `Y` is a year with its century, and `w` a weekday. */
type Fields = Partial<Record<string, number>>;
/** A way to read one token: the characters it takes, and the field and value that it gives. */
type Choice = [taken: number, field?: string, value?: number];

const RANGES: Partial<Record<string, [number, number]>> = {
  Y: [1, 9999],
  y: [0, 99],
  M: [1, 12],
  d: [1, 31],
  H: [0, 23],
  h: [1, 12],
  m: [0, 59],
  s: [0, 59],
};
/** Bounds the backtracking that a format like `HmHmHm…` would cause. */
const MAX_STEPS = 2000;

const count = (length: number, from: number): number[] => Array.from({ length }, (_, index) => from + index);
const isNumeric = (token?: FormatToken): boolean =>
  !!token?.length && (/[yHhmsfF]/.test(token.letter) || (/[Md]/.test(token.letter) && token.length < 3));
const isOptionalFraction = ({ letter, length }: FormatToken): boolean => letter === 'F' && length > 0;

function numberChoices(rest: string, { letter, length }: FormatToken, crowded: boolean): Choice[] {
  const field = letter === 'y' && length > 2 ? 'Y' : letter;
  const range = RANGES[field];
  const widest = !range ? length : field === 'Y' ? Math.max(length, 4) : 2;
  // A leading zero may be left out, unless it alone tells two neighbouring numbers apart.
  const narrowest = letter === 'F' ? 0 : !range || letter === 'y' ? length : crowded ? Math.min(length, 2) : 1;
  return count(widest - narrowest + 1, narrowest)
    .reverse()
    .flatMap((width): Choice[] => {
      const digits = rest.slice(0, width);
      if (digits.length < width || /\D/.test(digits)) return [];
      if (!range) return [[width, `f${length}`, +`${digits}000`.slice(0, 3)]];
      return +digits < range[0] || +digits > range[1] ? [] : [[width, field, +digits]];
    });
}

function nameChoices(rest: string, field: string, names: string[], shortLength: number, first = 0): Choice[] {
  return names.flatMap((name, index) =>
    [...new Set([name, name.slice(0, shortLength)])]
      .filter((spelling) => rest.startsWith(spelling.toUpperCase()))
      .map((spelling): Choice => [spelling.length, field, first + index]),
  );
}

function choices(rest: string, tokens: FormatToken[], index: number): Choice[] {
  const token = tokens[index]!;
  const next = tokens[index + 1];
  if (isNumeric(token)) return numberChoices(rest, token, isNumeric(tokens[index - 1]) || isNumeric(next));
  const letter = token.length ? token.letter : '';
  if (letter === 'M') return nameChoices(rest, 'M', MONTHS, 3, 1);
  if (letter === 'd') return nameChoices(rest, 'w', WEEKDAYS, 3);
  if (letter === 't') return nameChoices(rest, 't', ['AM', 'PM'], 1);
  // All other tokens are the same for every date.
  const fixed = formatToken({} as DateParts, token).toUpperCase();
  const found: Choice[] = rest.startsWith(fixed) ? [[fixed.length]] : [];
  // The point before a fraction is not written when the fraction is empty.
  return fixed.endsWith('.') && rest.startsWith(fixed.slice(0, -1)) && tokens.slice(index).some(isOptionalFraction)
    ? [...found, [fixed.length - 1]]
    : found;
}

/** Fills in what the text left out with the first date that agrees with all that it said. */
function resolve(fields: Fields): DateParts | undefined {
  const { Y, y, M, d, w, H, h, t, m = 0, s = 0 } = fields;
  const centuries = y === undefined ? undefined : y < 50 ? [2000, 1900, 2100, 2200] : [1900, 2000, 1800, 2100];
  const years = Y ? [Y] : (centuries?.map((century) => century + y!) ?? count(40, new Date().getFullYear()));
  const hour = H ?? ((h ?? 0) % 12) + 12 * (t ?? 0);
  if (t !== undefined && t !== Math.floor(hour / 12)) return undefined;
  const millisecond = Math.max(...count(7, 1).map((length) => fields[`f${length}`] ?? 0));
  for (const year of years)
    for (const month of M ? [M] : count(12, 1))
      for (const day of d ? [d] : count(7, 1)) {
        const weekday = weekdayOf(year, month, day);
        if (weekday >= 0 && weekday === (w ?? weekday))
          return { year, month, day, hour, minute: m, second: s, millisecond };
      }
  return undefined;
}

/**
 * Every date that `text` can mean in a .NET format, the likeliest first. Letter case, spacing and leading zeros are
 * free. Two digits are a year from 1950 to 2049.
 */
export function readDates(text: string, format: string): DateParts[] {
  const tokens = tokenizeFormat(format);
  const upper = text.toUpperCase();
  const readings: DateParts[] = [];
  let steps = 0;
  const read = (tokens: FormatToken[], index: number, position: number, fields: Fields): void => {
    if (steps++ > MAX_STEPS) return;
    const rest = upper.slice(position).trimStart();
    const start = upper.length - rest.length;
    const token = tokens[index];
    if (!token) {
      const reading = !rest && resolve(fields);
      if (reading) readings.push(reading);
    } else if (!token.letter.trim()) {
      if (!/^\d\d/.test(upper.charAt(position - 1) + upper.charAt(position))) read(tokens, index + 1, position, fields);
    } else {
      for (const [taken, field = '', value] of choices(rest, tokens, index))
        if ((fields[field] ?? value) === value)
          read(tokens, index + 1, taken ? start + taken : position, { ...fields, [field]: value });
    }
  };
  if (tokens) read(tokens, 0, 0, {});
  return readings;
}
