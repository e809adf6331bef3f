import { readDates } from './date-parser.js';
import { bestReading, writePickerValue } from './picker-values.js';
import { isNumber, nameKey, perLocale, plainText, takeName, wordsOf, type Names } from './typed-words.js';

const MAX_TEXT_LENGTH = 200;
const HOURS = Array.from({ length: 24 }, (_, hour) => hour);
/** Words for the hour that people write and `Intl` does not. */
const HOUR_WORDS = ['H', 'U', 'KL', 'O', 'CLOCK', '点', '點'];

/** The hours that each name for a part of the day covers, and the words that say nothing of their own, such as "Uhr". */
const timeConventions = perLocale((locale) => {
  const periods: Names<number[]> = new Map();
  for (const name of ['A', 'AM', 'A M']) periods.set(name, HOURS.slice(0, 12));
  for (const name of ['P', 'PM', 'P M']) periods.set(name, HOURS.slice(12));
  const fillers = new Set(HOUR_WORDS);
  const styles: Intl.DateTimeFormatOptions[] = [
    { hour: 'numeric' },
    { timeStyle: 'medium' },
    { timeStyle: 'short', hour12: true },
    { hour: 'numeric', minute: 'numeric', hour12: true },
    { hour: 'numeric', hour12: true, dayPeriod: 'long' },
  ];
  for (const style of styles) {
    const format = new Intl.DateTimeFormat(locale, { ...style, timeZone: 'UTC' });
    for (const hour of HOURS)
      for (const { type, value } of format.formatToParts(Date.UTC(2000, 0, 1, hour, 30))) {
        if (type === 'dayPeriod') periods.set(nameKey(value), [...(periods.get(nameKey(value)) ?? []), hour]);
        else if (type === 'literal') for (const word of wordsOf(value)) fillers.add(word);
      }
  }
  for (const unit of ['hour', 'minute', 'second'])
    for (const unitDisplay of ['short', 'long'] as const)
      for (const word of wordsOf(new Intl.NumberFormat(locale, { style: 'unit', unit, unitDisplay }).format(9)))
        if (!isNumber(word)) fillers.add(word);
  return { periods, fillers };
});

/** The time as `H:m:s`. */
function readLoosely(text: string, locale: string): string | undefined {
  const { periods, fillers } = timeConventions(locale);
  const [period, words] = takeName(wordsOf(text), periods);
  // 9.5 could be half past nine, or 9.50 unfinished.
  if (!words.every((word) => isNumber(word) || fillers.has(word)) || /\d[.,]\d(?!\d)/.test(text)) return undefined;
  const groups = words.filter(isNumber);
  const numbers = groups.length === 1 ? /^(\d\d?)(\d\d)?(\d\d)?$/.exec(groups[0]!)?.slice(1) : groups;
  if (!numbers?.length || numbers.length > 3) return undefined;
  const [hour, minute = '0', second = '0'] = numbers;
  if (!period) return `${hour}:${minute}:${second}`;
  const given = Number(hour);
  const meant = period.find((other) => (given > 12 ? other === given : other % 12 === given % 12));
  return meant === undefined ? undefined : `${meant}:${minute}:${second}`;
}

/** The picker's value for a time that a person typed, or undefined if it cannot be read. `format` must be valid. */
export function readTypedTime(typed: string, format: string, locale: string): string | undefined {
  if (!typed.trim() || typed.length > MAX_TEXT_LENGTH) return undefined;
  const text = plainText(typed);
  const own = [typed, text].map((spelling) => readDates(spelling, format)).find((readings) => readings.length);
  const candidates = (own ?? readDates(readLoosely(text, locale) ?? '', 'H:m:s')).map((time) => [time]);
  const times = bestReading(candidates, text, format);
  return times && writePickerValue(times, format);
}
