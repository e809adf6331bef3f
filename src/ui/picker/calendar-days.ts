import { isKnownInRegion } from '../../formats/date-conventions.js';
import { formatDate, type DateParts } from '../../formats/date-format.js';
import { perLocale } from '../../formats/typed-words.js';
import { regionalLocale } from './regional-locale.js';

/** The calendar goes wrong in the first century, which `Date.UTC` takes for the twentieth. Earlier dates can be typed. */
export const FIRST_YEAR = 1000;
export const LAST_YEAR = 9998;

/** The most populous regions whose week starts on Sunday or Saturday, for browsers that have no week data. */
const SUNDAY_REGIONS = /US|CA|MX|BR|CO|PE|PT|IL|SA|ZA|IN|PK|BD|ID|PH|TH|JP|KR|TW|HK/;
const SATURDAY_REGIONS = /EG|DZ|SD|IQ|SY|JO|LY|KW|OM|QA|BH|IR|AF/;

export const toIsoDay = (date: DateParts): string => formatDate(date, 'yyyy-MM-dd');

export function fromIsoDay(isoDay: string): DateParts {
  const [year = 1, month = 1, day = 1] = isoDay.split('-').map(Number);
  return { year, month, day, hour: 0, minute: 0, second: 0, millisecond: 0 };
}

/** The date on the user's own calendar. */
export function today(): DateParts {
  const now = new Date();
  return fromIsoDay(`${now.getFullYear()}-${now.getMonth() + 1}-${now.getDate()}`);
}

interface WeekInfo {
  readonly firstDay: number;
}

/** From 1 for Monday to 7 for Sunday. */
export function firstWeekday(language: string): number {
  // A German page in an American browser keeps its Monday.
  const regional = regionalLocale(language);
  const locale: Intl.Locale & { getWeekInfo?(): WeekInfo; weekInfo?: WeekInfo } = new Intl.Locale(
    isKnownInRegion(regional) ? regional : language,
  );
  const { region = '' } = locale.maximize();
  const guess = SUNDAY_REGIONS.test(region) ? 7 : SATURDAY_REGIONS.test(region) ? 6 : 1;
  return (locale.getWeekInfo?.() ?? locale.weekInfo)?.firstDay ?? guess;
}

/** Some languages default to another calendar, whose month names would not fit the days. */
export const gregorian = (language: string): string => new Intl.Locale(language, { calendar: 'gregory' }).toString();

export function monthNames(language: string): string[] {
  const names = new Intl.DateTimeFormat(gregorian(language), { month: 'long', timeZone: 'UTC' });
  return Array.from({ length: 12 }, (_, month) => names.format(Date.UTC(2000, month)));
}

export const isYearBeforeMonth = perLocale(
  (language) =>
    new Intl.DateTimeFormat(gregorian(language), { year: 'numeric', month: 'long' })
      .formatToParts(0)
      .find(({ type }) => type === 'year' || type === 'month')?.type === 'year',
);
