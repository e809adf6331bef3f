import { MONTHS, WEEKDAYS } from './date-format.js';
import { isNumber, nameKey, perLocale, wordsOf, type Names } from './typed-words.js';

/** How a locale writes dates. */
export interface DateConventions {
  readonly isDayBeforeMonth: boolean;
  /** What follows the year, if a date of numbers starts with it. */
  readonly afterLeadingYear: string | undefined;
  /** Whether a date with a month's name starts with the year. */
  readonly isYearBeforeName: boolean;
  readonly months: Names<number>;
  readonly weekdays: Names<number>;
  /** Words that say nothing of their own, such as "de" or "年". */
  readonly fillers: ReadonlySet<string>;
  /** This year's number, where the locale usually counts years in another calendar. */
  readonly localYear: number | undefined;
}

const SHORTEST_ABBREVIATION = 3;
const NUMERIC = { year: 'numeric', month: 'numeric', day: 'numeric' } as const;
const ORDINAL_WORDS = ['ST', 'ND', 'RD', 'TH', 'OF', 'THE', 'ER', 'O'];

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
      }
    }

  const ordering = orderingLocale(locale);
  const numbers = formatter(ordering, NUMERIC).formatToParts(0);
  const isYearFirst = precedes(numbers, 'year', 'day');
  // Swedes write 2026-04-03, but 3/4 without the year.
  const dayAndMonth = isYearFirst
    ? formatter(ordering, { month: 'numeric', day: 'numeric' }).formatToParts(0)
    : numbers;
  const usual = new Intl.DateTimeFormat(locale, { year: 'numeric', numberingSystem: 'latn' });
  return {
    isDayBeforeMonth: precedes(dayAndMonth, 'day', 'month'),
    afterLeadingYear: isYearFirst
      ? numbers[numbers.findIndex(({ type }) => type === 'year') + 1]!.value.trim()
      : undefined,
    isYearBeforeName: precedes(formatter(locale, { dateStyle: 'long' }).formatToParts(0), 'year', 'day'),
    months: withAbbreviations(months),
    weekdays,
    fillers,
    localYear: usual.resolvedOptions().calendar === 'gregory' ? undefined : Number(/\d+/.exec(usual.format())),
  };
});
