import { dateConventions, type DateConventions } from './date-conventions.js';
import { formatDate, MONTHS, tokenizeFormat, weekdayOf, type DateParts } from './date-format.js';
import { labelledOrders, likelyOrders, type Order } from './date-order.js';
import { readDates } from './date-parser.js';
import { bestReading, readRange, writePickerValue } from './picker-values.js';
import { isNumber, plainText, takeName, wordsOf } from './typed-words.js';

const MAX_TEXT_LENGTH = 500;
const MAX_WORDS = 16;
/** How far from this year's number in another calendar a year is taken to belong to that calendar. */
const LOCAL_YEARS_AROUND = 150;

/** Whether a dash or slash joins just two of the numbers, as in "May 10-12", whose 12 is no year. */
function joinsTwoDays(text: string, { isDayBeforeMonth }: DateConventions): boolean {
  // Scandinavians write 3/4-26.
  if (isDayBeforeMonth && /\d\/\d+-\d/.test(text)) return false;
  return [/\p{Dash}/u, /\//].some((sign) => {
    const [before = '', after = '', more] = text.split(sign);
    return more === undefined && /\d\.?\s*$/.test(before) && /^\s*\d/.test(after);
  });
}

function dateOf(numbers: string[], order: Order, text: string, conventions: DateConventions): DateParts | undefined {
  const [year, month, day] = [...'yMd'].map((letter) => numbers[order.indexOf(letter)]) as [string, string, string];
  // Two digits could belong to either calendar.
  if (year.length < 4 && (!conventions.isGregorian || joinsTwoDays(text, conventions))) return undefined;
  return readDates(`${year}-${month}-${day}`, year.length === 2 ? 'yy-M-d' : 'yyyy-M-d')[0];
}

function readWords(words: string[], text: string, format: string, conventions: DateConventions): DateParts | undefined {
  const isDate = (rest: string[]): boolean => rest.every((word) => isNumber(word) || conventions.fillers.has(word));
  const [month, rest] = isDate(words) ? [undefined, words] : takeName(words, conventions.months);
  if (!isDate(rest)) return undefined;
  const numbers = rest.filter(isNumber);
  const [first = '', second = ''] = numbers;
  const readIn = (groups: Order[][], parts = numbers): DateParts | undefined => {
    const read = (orders: Order[]): DateParts[] =>
      orders.flatMap((order) => dateOf(parts, order, text, conventions) ?? []);
    return onlyDate(groups.map(read).find((dates) => dates.length) ?? []);
  };

  if (month && numbers.length === 2) {
    const isYearFirst = first.length > 2 || (conventions.isYearBeforeName && second.length <= 2);
    return readIn([[isYearFirst ? 'ydM' : 'dyM']], [first, second, String(month)]);
  }
  if (month) {
    // A format may leave out the day or the year.
    const named = `${MONTHS[month - 1]} ${first}`;
    const letters = new Set(tokenizeFormat(format)!.map(({ letter, length }) => length && letter));
    if (numbers.length !== 1 || (letters.has('d') && letters.has('y'))) return undefined;
    return readDates(named, letters.has('d') ? 'MMMM d' : 'MMMM yyyy')[0];
  }
  if (numbers.length === 3) {
    const units = rest.flatMap((word, index) => (isNumber(word) ? [conventions.units.get(rest[index + 1]!)] : []));
    return readIn(units.some(Boolean) ? [labelledOrders(units)] : likelyOrders(numbers, text, format, conventions));
  }
  if (numbers.length !== 1) return undefined;
  // Eight digits, as from a number pad.
  return onlyDate(
    [/^((?:19|20)\d\d)(\d\d)(\d\d)$/, /^(\d\d)(\d\d)((?:19|20)\d\d)$/]
      .map((shape) => shape.exec(first)?.slice(1))
      .flatMap((parts) => (parts && readIn(likelyOrders(parts, '', format, conventions), parts)) ?? []),
  );
}

const onlyDate = (dates: DateParts[]): DateParts | undefined =>
  new Set(dates.map((date) => formatDate(date, 'd'))).size === 1 ? dates[0] : undefined;

function readLoosely(text: string, format: string, conventions: DateConventions): DateParts[] {
  const words = wordsOf(text);
  if (words.length > MAX_WORDS) return [];
  const date = readWords(words, text, format, conventions);
  if (date) return [date];
  const [weekday, rest] = takeName(words, conventions.weekdays);
  const named = weekday === undefined ? undefined : readWords(rest, text, format, conventions);
  return named && weekdayOf(named.year, named.month, named.day) === weekday ? [named] : [];
}

function readTyped(typed: string, format: string, locale: string): DateParts[] {
  if (!typed.trim() || typed.length > MAX_TEXT_LENGTH) return [];
  const text = plainText(typed);
  const conventions = dateConventions(locale);
  const own = [typed, text].map((spelling) => readDates(spelling, format)).find((readings) => readings.length);
  // A Thai 2569 or an Islamic 1447 is not a year of our calendar, in any format.
  return (own ?? readLoosely(text, format, conventions)).filter(({ year }) =>
    conventions.localYears.every((local) => Math.abs(year - local) > LOCAL_YEARS_AROUND),
  );
}

/**
 * The picker's value for a date that a person typed, or undefined if it cannot be read. The picker's own format counts
 * first, then the locale's order of day and month. `format` must be valid.
 */
export function readTypedDate(text: string, format: string, locale: string): string | undefined {
  const candidates = readTyped(text, format, locale).map((date) => [date]);
  const dates = bestReading(candidates, text, format);
  return dates && writePickerValue(dates, format);
}

/** As `readTypedDate`, for a start and an end. */
export function readTypedRange(text: string, format: string, locale: string): string | undefined {
  if (text.length > MAX_TEXT_LENGTH) return undefined;
  const read = (end: string): DateParts[] => readTyped(end, format, locale);
  const dates = readRange(text, format, read) ?? readRange(text, format, read, /[-~〜～]/g);
  return dates && writePickerValue(dates, format);
}
