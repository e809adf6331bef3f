import type { DateConventions } from './date-conventions.js';
import { tokenizeFormat } from './date-format.js';

/** The letters `y`, `M` and `d`, in the order in which a date gives them. */
export type Order = string;

const separatorOf = (text: string): string | undefined => /\d\s*([^\d\s])/.exec(text)?.[1];

/** How a format writes day, month and year, if as numbers. A full year at the start says nothing about other dates. */
function layoutOf(format: string): { order?: Order; separator?: string } {
  const tokens = tokenizeFormat(format)!;
  const numbers = tokens.filter(
    ({ letter, length }) => length && (letter === 'y' || (/[Md]/.test(letter) && length < 3)),
  );
  const order = numbers.map(({ letter }) => letter).join('');
  if (order.length !== 3 || new Set(order).size !== 3 || numbers[0]!.length > 2) return {};
  return { order, separator: tokens[tokens.indexOf(numbers[0]!) + 1]!.letter };
}

/** The order that a person means in their language. None, where a wrong guess would give a valid date too. */
function usualOrders([first, , last]: string[], text: string, conventions: DateConventions): Order[] {
  const { isDayBeforeMonth, yearFirst, usesDots } = conventions;
  const isDotted = /\d\s*\.\s*\d+\s*\.\s*\d/.test(text);
  const yearLast = [isDotted || isDayBeforeMonth ? 'dMy' : 'Mdy'];
  if (yearFirst === 'never' || last!.length > 2) return yearLast;
  // The 8 of a Japanese 8/4/13 is a year of the era.
  if (first!.length < 2) return yearFirst === 'always' && !isDotted ? [] : yearLast;
  const isUsual = yearFirst === 'always' ? usesDots || !isDotted : separatorOf(text) === '-';
  return isUsual || last!.length < 2 ? ['yMd'] : [];
}

/**
 * The orders in which to read three numbers, as groups to try in turn. The orders of one group are equally likely, so
 * the text is ambiguous if they give different dates.
 */
export function likelyOrders(numbers: string[], text: string, format: string, conventions: DateConventions): Order[][] {
  if (numbers[0]!.length > 2) return [['yMd']];
  const layout = layoutOf(format);
  const own = layout.order ? [layout.order] : [];
  const usual = usualOrders(numbers, text, conventions);
  const separator = separatorOf(text);
  if (!separator || separator === layout.separator) return [own, usual];
  // Dots mean the same everywhere. With other separators, nothing tells whether the person follows the format.
  return [separator === '.' ? usual : [...own, ...usual]];
}

/** The orders that agree with words such as 年, 月 and 日. `units` has the letter, if any, that each number is given. */
export const labelledOrders = (units: (string | undefined)[]): Order[] =>
  ['yMd', 'Mdy', 'dMy'].filter((order) => units.every((unit, index) => !unit || unit === order[index]));
