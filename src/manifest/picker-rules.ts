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

/** A number by which dates, or times of day, sort. */
const rank = (kind: PickerKind, { year, month, day, hour, minute, second }: DateParts): number =>
  kind === 'Time' ? hour * 1e4 + minute * 100 + second : year * 1e4 + month * 100 + day;

function inOrder(kind: PickerKind, min?: DateParts, max?: DateParts): { min?: DateParts; max?: DateParts } {
  return min && max && rank(kind, min) > rank(kind, max) ? {} : { min, max };
}

/** The bounds that count. One that cannot be read is no bound, and nor is a `Min` above `Max`. */
export function pickerBounds(kind: PickerKind, { Min, Max }: Bounds): { min?: DateParts; max?: DateParts } {
  return inOrder(kind, readBound(kind, Min), readBound(kind, Max));
}

/** `format` must be valid. */
export function checkPickerText(kind: PickerKind, text: string, format: string, bounds: Bounds): Violation | undefined {
  const write = (date: DateParts): string => formatDate(date, format).trim();
  const dates = READERS[kind](text, format);
  if (!dates) {
    const year = new Date().getFullYear();
    const example = write({ year, month: 12, day: 31, hour: 14, minute: 30, second: 0, millisecond: 0 });
    return { flag: 'badInput', message: `picker.invalid${kind}`, parameters: { format, example } };
  }
  // A value says only as much as its format, such as the month, so the bounds are cut down to that as well.
  const cut = (bound?: DateParts): DateParts | undefined => bound && readDates(write(bound), format)[0];
  const given = pickerBounds(kind, bounds);
  const { min, max } = inOrder(kind, cut(given.min), cut(given.max));
  if (min && dates.some((date) => rank(kind, date) < rank(kind, min))) {
    return { flag: 'rangeUnderflow', message: 'field.earliest', parameters: { min: write(min) } };
  }
  if (max && dates.some((date) => rank(kind, date) > rank(kind, max))) {
    return { flag: 'rangeOverflow', message: 'field.latest', parameters: { max: write(max) } };
  }
  return undefined;
}
