import { dateConventions, type DateConventions } from './date-conventions.js';
import { MONTHS, tokenizeFormat, weekdayOf } from './date-format.js';
import { readDates, type DateReading } from './date-parser.js';
import { bestReading, readRange, writePickerValue } from './picker-values.js';
import { isNumber, plainText, takeName, wordsOf } from './typed-words.js';

/** The letters `y`, `M` and `d`, in the order in which a date gives them. */
type Order = string;

const MAX_TEXT_LENGTH = 500;
const MAX_WORDS = 16;

function dateOf(numbers: string[], order: Order, { localYear }: DateConventions): DateReading | undefined {
  const [year, month, day] = [...'yMd'].map((letter) => numbers[order.indexOf(letter)]) as [string, string, string];
  // A Thai 2569 or a Persian 1405 is not a year of our calendar, and two digits could belong to either.
  if (localYear && (year.length < 4 || Math.abs(+year - localYear) < 200)) return undefined;
  const [date] = readDates(`${year}-${month}-${day}`, year.length === 2 ? 'yy-M-d' : 'yyyy-M-d');
  return date && { ...date, complete: true };
}

/** The order in a format that writes day, month and year as numbers. */
function orderOf(format: string): Order | undefined {
  const order = tokenizeFormat(format)!
    .filter(({ letter, length }) => length && (letter === 'y' || (/[Md]/.test(letter) && length < 3)))
    .map(({ letter }) => letter);
  return order.length === 3 && new Set(order).size === 3 ? order.join('') : undefined;
}

/** The orders in which to try three numbers. None, where a wrong guess would give a valid date too. */
function ordersFor([first, , last]: string[], text: string, format: string, conventions: DateConventions): Order[] {
  const { isDayBeforeMonth, afterLeadingYear } = conventions;
  if (first!.length > 2) return ['yMd'];
  const own = orderOf(format);
  const isDotted = /\d\s*\.\s*\d+\s*\.\s*\d/.test(text);
  const ownOrders = own && !own.startsWith('y') && (!isDotted || format.includes('.')) ? [own] : [];
  const yearLast = [...ownOrders, isDotted || isDayBeforeMonth ? 'dMy' : 'Mdy'];
  if (afterLeadingYear === undefined || first!.length < 2 || last!.length > 2) return yearLast;
  if (last!.length < 2) return ['yMd'];
  // Such as 26/04/03, in a language that starts with the year.
  const separator = /\d\s*([^\d\s])/.exec(text)?.[1];
  const isUsual = separator === afterLeadingYear || !(isDotted || isDayBeforeMonth);
  return isUsual ? [...ownOrders, 'yMd'] : ownOrders;
}

function readWords(
  words: string[],
  text: string,
  format: string,
  conventions: DateConventions,
): DateReading | undefined {
  const isDate = (rest: string[]): boolean => rest.every((word) => isNumber(word) || conventions.fillers.has(word));
  const [month, rest] = isDate(words) ? [undefined, words] : takeName(words, conventions.months);
  if (!isDate(rest)) return undefined;
  const numbers = rest.filter(isNumber);
  const [first = '', second = ''] = numbers;
  const readIn = (orders: Order[], parts = numbers): DateReading | undefined =>
    orders.map((order) => dateOf(parts, order, conventions)).find(Boolean);

  if (month && numbers.length === 2) {
    const isYearFirst = first.length > 2 || (conventions.isYearBeforeName && second.length <= 2);
    return readIn([isYearFirst ? 'ydM' : 'dyM'], [first, second, String(month)]);
  }
  if (month) {
    // A format may leave out the day or the year.
    const named = `${MONTHS[month - 1]} ${first}`;
    const letters = new Set(tokenizeFormat(format)!.map(({ letter, length }) => length && letter));
    if (numbers.length !== 1 || (letters.has('d') && letters.has('y'))) return undefined;
    return readDates(named, letters.has('d') ? 'MMMM d' : 'MMMM yyyy')[0];
  }
  if (numbers.length === 3) return readIn(ordersFor(numbers, text, format, conventions));
  if (numbers.length !== 1) return undefined;
  // Eight digits, as from a number pad.
  const readings = [/^((?:19|20)\d\d)(\d\d)(\d\d)$/, /^(\d\d)(\d\d)((?:19|20)\d\d)$/]
    .map((shape) => shape.exec(first)?.slice(1))
    .map((parts) => parts && readIn(ordersFor(parts, '', format, conventions), parts))
    .filter(Boolean);
  return readings.length === 1 ? readings[0] : undefined;
}

function readTyped(typed: string, format: string, locale: string): DateReading[] {
  if (!typed.trim() || typed.length > MAX_TEXT_LENGTH) return [];
  const text = plainText(typed);
  const own = [typed, text].map((spelling) => readDates(spelling, format)).find((readings) => readings.length);
  if (own) return own;
  const words = wordsOf(text);
  if (words.length > MAX_WORDS) return [];
  const conventions = dateConventions(locale);
  const date = readWords(words, text, format, conventions);
  if (date) return [date];
  const [weekday, rest] = takeName(words, conventions.weekdays);
  const named = weekday === undefined ? undefined : readWords(rest, text, format, conventions);
  return named && weekdayOf(named.year, named.month, named.day) === weekday ? [named] : [];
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
  const read = (end: string): DateReading[] => readTyped(end, format, locale);
  const dates = readRange(text, format, read) ?? readRange(text, format, read, /[-~〜～]/g);
  return dates && writePickerValue(dates, format);
}
