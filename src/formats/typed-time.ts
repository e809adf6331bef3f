import { readDates } from './date-parser.js';
import { bestReading, writePickerValue } from './picker-values.js';
import { isNumber, nameKey, perLocale, plainText, takeName, wordsOf, type Names } from './typed-words.js';

const MAX_TEXT_LENGTH = 200;
const HOURS = Array.from({ length: 24 }, (_, hour) => hour);
/** Words for the hour that people write and `Intl` does not. */
const HOUR_WORDS = ['H', 'U', 'KL', 'O', 'CLOCK', '点', '點'];
/** 9.5 could be half past nine or 9.50 unfinished, and 9-12 could be three hours. */
const AMBIGUOUS = /\d[.,]\d(?!\d)|[\p{Dash}/]\s*(0?[1-9]|1\d|2[0-4])(?!\d)/u;

/** A part of the day: the hour that each number stands for in it. */
type Period = Map<number, number>;

const timeConventions = perLocale((locale) => {
  const periods: Names<Period> = new Map();
  const addHour = (name: string, hour: number, written: number): unknown =>
    periods.set(name, (periods.get(name) ?? new Map<number, number>()).set(written, hour).set(hour, hour));
  for (const hour of HOURS)
    for (const name of hour < 12 ? ['AM', 'A M'] : ['PM', 'P M']) addHour(name, hour, hour % 12 || 12);
  /** Words that say nothing of their own, such as "Uhr". */
  const fillers = new Set(HOUR_WORDS);
  const styles: Intl.DateTimeFormatOptions[] = [
    { hour: 'numeric' },
    { timeStyle: 'medium' },
    { timeStyle: 'short', hour12: true },
    { hour: 'numeric', minute: 'numeric', hour12: true },
    { hour: 'numeric', hour12: true, dayPeriod: 'long' },
  ];
  for (const style of styles) {
    const format = new Intl.DateTimeFormat(locale, { ...style, numberingSystem: 'latn', timeZone: 'UTC' });
    for (const hour of HOURS) {
      const parts = format.formatToParts(Date.UTC(2000, 0, 1, hour, 30));
      const written = Number(parts.find(({ type }) => type === 'hour')!.value);
      for (const { type, value } of parts) {
        if (type === 'dayPeriod') addHour(nameKey(value), hour, written);
        else if (type === 'literal') for (const word of wordsOf(value)) fillers.add(word);
      }
    }
  }
  const unitWords = (unit: string): string[] =>
    (['short', 'long'] as const)
      .flatMap((unitDisplay) => wordsOf(new Intl.NumberFormat(locale, { style: 'unit', unit, unitDisplay }).format(9)))
      .filter((word) => !isNumber(word));
  const [hourWords, smallUnits] = [unitWords('hour'), ['minute', 'second'].flatMap(unitWords)];
  for (const word of [...hourWords, ...smallUnits]) fillers.add(word);
  return { periods, fillers, smallUnits };
});

/** The time as `H:m:s`. */
function readLoosely(text: string, locale: string): string | undefined {
  const { periods, fillers, smallUnits } = timeConventions(locale);
  // Only at the end is "a" short for "am". Elsewhere it is a word, as in "à 12h".
  const [period, words] = takeName(wordsOf(text.replace(/(?<=\d\s*[ap])\.?\s*$/i, 'm')), periods);
  if (!words.every((word) => isNumber(word) || fillers.has(word)) || AMBIGUOUS.test(text)) return undefined;
  const groups = words.filter(isNumber);
  // "5 minutes" is a length of time.
  if (groups.length === 1 && words.some((word) => smallUnits.includes(word))) return undefined;
  const numbers = groups.length === 1 ? /^(\d\d?)(\d\d)?(\d\d)?$/.exec(groups[0]!)?.slice(1) : groups;
  if (!numbers?.length || numbers.length > 3) return undefined;
  const [written, minute = '0', second = '0'] = numbers;
  // Twelve at night is midnight, but twelve in the morning is noon to many.
  const isNight = written === '12' && period?.has(0) && !period.has(11);
  const hour = isNight ? 0 : period ? period.get(Number(written)) : written;
  return hour === undefined ? undefined : `${hour}:${minute}:${second}`;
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
