import { MONTHS, WEEKDAYS } from './date-format.js';
import { isNumber, nameKey, perLocale, wordsOf, type Names } from './typed-words.js';

/** How a locale writes dates. */
export interface DateConventions {
  readonly isDayBeforeMonth: boolean;
  /** Whether the year comes first: in every date, as in Japanese, or only in one of numbers, as in Swedish. */
  readonly yearFirst: 'always' | 'in numbers' | 'never';
  /** Whether dots part the numbers of a date. */
  readonly usesDots: boolean;
  /** Whether a date with a month's name starts with the year. */
  readonly isYearBeforeName: boolean;
  readonly months: Names<number>;
  readonly weekdays: Names<number>;
  /** Words that say nothing of their own, such as "de" or "年". */
  readonly fillers: ReadonlySet<string>;
  /** The fillers that say what the number before them is: `y` for "年". */
  readonly units: Names<string>;
  readonly isGregorian: boolean;
  /** This year's number in the other calendars that people use there. */
  readonly localYears: readonly number[];
}

const SHORTEST_ABBREVIATION = 3;
const NUMERIC = { year: 'numeric', month: 'numeric', day: 'numeric' } as const;
const ORDINAL_WORDS = ['ST', 'ND', 'RD', 'TH', 'OF', 'THE', 'ER', 'O'];
const UNIT_LETTERS: Partial<Record<string, string>> = { year: 'y', month: 'M', day: 'd' };
/** Those whose years have four digits, and lie centuries from ours. */
const OTHER_CALENDARS = /^(buddhist|islamic|persian)/;

const formatter = (locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
  new Intl.DateTimeFormat(locale, { calendar: 'gregory', numberingSystem: 'latn', timeZone: 'UTC', ...options });

function precedes(parts: Intl.DateTimeFormatPart[], first: string, second: string): boolean {
  const types = parts.map(({ type }): string => type);
  return types.indexOf(first) < types.indexOf(second);
}

/** Whether `Intl` has data for the locale's language in the locale's region. */
export const isKnownInRegion = (locale: string): boolean =>
  new Intl.Locale(new Intl.DateTimeFormat(locale).resolvedOptions().locale).region === new Intl.Locale(locale).region;

/** `Intl` takes English in a region that it does not know for American. The region's own language is the better guide. */
function orderingLocale(locale: string): string {
  const { language, region } = new Intl.Locale(locale);
  return language === 'en' && !isKnownInRegion(locale) ? new Intl.Locale(`und-${region}`).maximize().baseName : locale;
}

function localYears(locale: string): number[] {
  const calendars = [locale, new Intl.Locale(locale).language].flatMap((tag) => {
    const info: Intl.Locale & { getCalendars?(): string[]; calendars?: string[] } = new Intl.Locale(tag).maximize();
    return info.getCalendars?.() ?? info.calendars ?? new Intl.DateTimeFormat(tag).resolvedOptions().calendar;
  });
  return [...new Set(calendars)]
    .filter((calendar) => OTHER_CALENDARS.test(calendar))
    .map((calendar) => Number(/\d+/.exec(formatter('en', { calendar, year: 'numeric' }).format())));
}

/** Adds the beginnings that only one month has, such as "Sept". */
function withAbbreviations(months: Names<number>): Names<number> {
  const starts = new Map<string, number>();
  for (const [name, month] of months)
    for (let length = SHORTEST_ABBREVIATION; length < name.length; length++) {
      const start = name.slice(0, length);
      starts.set(start, (starts.get(start) ?? month) === month ? month : 0);
    }
  return new Map([...[...starts].filter(([start, month]) => month && !start.includes(' ')), ...months]);
}

export const dateConventions = perLocale((locale): DateConventions => {
  const months: Names<number> = new Map(MONTHS.map((name, index) => [nameKey(name), index + 1]));
  const weekdays: Names<number> = new Map(
    WEEKDAYS.flatMap((name, index) => [name, name.slice(0, 3)].map((spelling) => [nameKey(spelling), index] as const)),
  );
  const fillers = new Set(ORDINAL_WORDS);
  const units: Names<string> = new Map();
  const styles: Intl.DateTimeFormatOptions[] = [
    NUMERIC,
    ...(['short', 'medium', 'long', 'full'] as const).map((dateStyle) => ({ dateStyle })),
    ...(['short', 'long'] as const).flatMap((width) => [
      { month: width },
      { ...NUMERIC, month: width, weekday: width },
    ]),
  ];
  for (const format of styles.map((style) => formatter(locale, style)))
    for (let month = 1; month <= 12; month++) {
      // The first Sunday of each month, plus a shift, goes through all the days of the week.
      const date = new Date(Date.UTC(2023, month - 1, 8));
      date.setUTCDate(8 - date.getUTCDay() + (month % 7));
      const parts = format.formatToParts(date);
      const isCounted = parts.some(({ type, value }) => type === 'month' && /\d/.test(value));
      for (const [index, { type, value }] of parts.entries()) {
        if (type === 'weekday') weekdays.set(nameKey(value), month % 7);
        else if (type === 'month' && !isCounted) {
          // Hebrew joins "in" to the name.
          const prefix = /\p{L}*$/u.exec(parts[index - 1]?.value ?? '')![0];
          months.set(nameKey(value), month).set(nameKey(prefix + value), month);
        } else for (const word of wordsOf(value)) if (!isNumber(word)) fillers.add(word);
        const [unit] = /^\p{L}+/u.exec(value.replace(/^\d+/, '') + (parts[index + 1]?.value ?? '')) ?? [];
        if (isCounted && unit && UNIT_LETTERS[type] && /^\d/.test(value)) units.set(nameKey(unit), UNIT_LETTERS[type]);
      }
    }

  const ordering = orderingLocale(locale);
  const numbers = formatter(ordering, NUMERIC).formatToParts(0);
  const named = formatter(ordering, { dateStyle: 'long' }).formatToParts(0);
  const isYearFirst = precedes(numbers, 'year', 'day');
  return {
    // Quebec writes 2026-04-03 and "3 avril 2026". Only the second tells what 3/4/2026 means there.
    isDayBeforeMonth: precedes(isYearFirst ? named : numbers, 'day', 'month'),
    yearFirst: !isYearFirst ? 'never' : precedes(named, 'year', 'day') ? 'always' : 'in numbers',
    usesDots: numbers.some(({ value }) => value.includes('.')),
    isYearBeforeName: precedes(formatter(locale, { dateStyle: 'long' }).formatToParts(0), 'year', 'day'),
    months: withAbbreviations(months),
    weekdays,
    fillers,
    units,
    isGregorian: new Intl.DateTimeFormat(locale).resolvedOptions().calendar === 'gregory',
    localYears: localYears(locale),
  };
});
