import { formatDate, isDateFormat } from './date-format.js';
import type { DateParts } from './date-format.js';
import { readDates } from './date-parser.js';

/** What every picker reads beside its own format. The first also stands in for an invalid format. */
type CommonFormats = [string, ...string[]];
const DATE_FORMATS: CommonFormats = ['yyyy-MM-dd', 'dd.MM.yyyy', 'MM/dd/yyyy'];
const TIME_FORMATS: CommonFormats = ['HH:mm', 'HH:mm:ss', 'h:mm tt'];
const MAX_TEXT_LENGTH = 2000;

export const RANGE_SEPARATOR = ' - ';

/** The format that a date picker works with when it is given `format`. */
export const usableDateFormat = (format: string): string => (isDateFormat(format) ? format : DATE_FORMATS[0]);
/** The format that a time picker works with when it is given `format`. */
export const usableTimeFormat = (format: string, amPm = false): string =>
  isDateFormat(format) ? format : amPm ? 'hh:mm tt' : TIME_FORMATS[0];

/** A picker's value for one date or time, or for the two ends of a range. */
export function writePickerValue(dates: DateParts[], format: string): string {
  const texts = dates.map((date) => formatDate(date, format).trim());
  return texts.includes('') ? '' : texts.join(RANGE_SEPARATOR);
}

/** The readings in the first format that has any. */
function readIn(formats: (string | undefined)[], text: string): DateParts[] {
  for (const format of text.trim() && text.length <= MAX_TEXT_LENGTH ? formats : []) {
    const readings = format ? readDates(text, format) : [];
    if (readings.length) return readings;
  }
  return [];
}

/** Of several meanings, the one that is written just like the text, so that normalising twice changes nothing. */
export function bestReading(candidates: DateParts[][], text: string, format: string): DateParts[] | undefined {
  return candidates.find((dates) => writePickerValue(dates, format) === text.trim()) ?? candidates[0];
}

function reader(common: CommonFormats) {
  return (text: string, format: string, earlierFormat?: string): DateParts[] | undefined => {
    const candidates = readIn([earlierFormat, format, ...common], text).map((date) => [date]);
    return bestReading(candidates, text, format);
  };
}

/** The date in a picker's text, as a list of one. `format` must be valid. */
export const readDate = reader(DATE_FORMATS);
/** The time in a picker's text, as a list of one. `format` must be valid. */
export const readTime = reader(TIME_FORMATS);

/** The start and end in a text, in their order there. `read` gives the meanings of either. */
export function readRange(
  text: string,
  format: string,
  read: (text: string) => DateParts[],
  separators = /(?<=\s)-(?=\s)|[–—]/g,
): DateParts[] | undefined {
  const candidates: DateParts[][] = [];
  // The format may hold dashes of its own, so each one is tried as the separator.
  for (const { index } of text.slice(0, MAX_TEXT_LENGTH).matchAll(separators))
    for (const start of read(text.slice(0, index)))
      for (const end of read(text.slice(index + 1))) candidates.push([start, end]);
  return bestReading(candidates, text, format);
}

/** The start and end in a picker's text. `format` must be valid. */
export const readDateRange = (text: string, format: string, earlierFormat?: string): DateParts[] | undefined =>
  readRange(text, format, (end) => readIn([earlierFormat, format, ...DATE_FORMATS], end));

function normalizer(read: typeof readDate, usable: (format: string) => string) {
  return (text: string, format: string, earlierFormat?: string): string | undefined => {
    if (!text.trim()) return '';
    const dates = read(text, usable(format), earlierFormat);
    return dates && writePickerValue(dates, usable(format));
  };
}

/**
 * The text in the picker's own format: `''` for blank text, undefined where it cannot be read. `earlierFormat` is tried
 * first, for a value that was written before the format changed.
 */
export const normalizeDate = normalizer(readDate, usableDateFormat);
/** As `normalizeDate`, for `<start> - <end>`. */
export const normalizeDateRange = normalizer(readDateRange, usableDateFormat);
/** As `normalizeDate`, for a time of day. */
export const normalizeTime = normalizer(readTime, usableTimeFormat);
