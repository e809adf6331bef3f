import { formatDate, type DateParts } from '../formats/date-format.js';
import { readDates } from '../formats/date-parser.js';
import { readDate, readDateRange, readTime } from '../formats/picker-values.js';
import type { Violation } from './definition.js';

export type PickerKind = 'Date' | 'Range' | 'Time';

interface Bounds {
  readonly Min: string;
  readonly Max: string;
}

const READERS = { Date: readDate, Range: readDateRange, Time: readTime };

export const readBound = (kind: PickerKind, text: string): DateParts | undefined =>
  text ? readDates(text, kind === 'Time' ? 'HH:mm' : 'yyyy-MM-dd')[0] : undefined;

/** A number by which dates, or times of day, sort. For none it is NaN, which is neither before nor after. */
const rank = (kind: PickerKind, date?: DateParts): number =>
  Number(date && formatDate(date, kind === 'Time' ? 'HHmmss' : 'yyyyMMdd'));

/** The bounds that count. One that cannot be read is no bound, and nor is a `Min` above `Max`. */
export function pickerBounds(kind: PickerKind, { Min, Max }: Bounds): { min?: DateParts; max?: DateParts } {
  const [min, max] = [readBound(kind, Min), readBound(kind, Max)];
  return rank(kind, min) > rank(kind, max) ? {} : { min, max };
}

/** Without a year, `Dec 30 - Jan 2` is in order, and without a century so is `31.12.49 - 01.01.50`. */
function isReversed([start, end]: DateParts[], write: (date: DateParts) => string): boolean {
  const couldBeLaterBy = (years: number): boolean => write({ ...end!, year: end!.year + years }) === write(end!);
  // After 28 years a date is on the same weekday again.
  if (couldBeLaterBy(28) || (couldBeLaterBy(100) && start!.year - end!.year >= 50)) return false;
  return rank('Range', start) > rank('Range', end);
}

/** `format` must be valid. */
export function checkPickerText(kind: PickerKind, text: string, format: string, bounds: Bounds): Violation | undefined {
  const write = (date: DateParts): string => formatDate(date, format).trim();
  const dates = READERS[kind](text, format);
  if (!dates) {
    const example = write(readDates('12-31 14:30', 'MM-dd HH:mm')[0]!);
    return { flag: 'badInput', message: `picker.invalid${kind}`, parameters: { format, example } };
  }
  if (kind === 'Range' && isReversed(dates, write)) return { flag: 'rangeUnderflow', message: 'picker.reversedRange' };
  const { min, max } = pickerBounds(kind, bounds);
  const isEarly = (date: DateParts): boolean => rank(kind, date) < rank(kind, min);
  // A format may leave out the day, the year, the century or the half of the day. One meaning within the bounds will do.
  const outside = dates.find((date) => {
    const { year } = min ?? max ?? date;
    const inYears = [date.year, date.year - 100, date.year + 100, year - 1, year, year + 1];
    return [...inYears.map((year) => ({ ...date, year })), { ...date, hour: date.hour + 12 }, min, max].every(
      (meant) => !meant || write(meant) !== write(date) || isEarly(meant) || rank(kind, meant) > rank(kind, max),
    );
  });
  if (!outside) return undefined;
  return isEarly(outside)
    ? { flag: 'rangeUnderflow', message: 'field.earliest', parameters: { min: write(min!) } }
    : { flag: 'rangeOverflow', message: 'field.latest', parameters: { max: write(max!) } };
}
