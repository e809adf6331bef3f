/** A number as a field's value: what Lua's `tonumber` and JavaScript's `Number` both read. */
const PLAIN = /^(-?)(\d+)(?:\.(\d+))?$/;

interface Notation {
  readonly format: Intl.NumberFormat;
  readonly decimal: string;
  readonly group: string;
  readonly digits: readonly string[];
}

const notations = new Map<string, Notation>();

function notationOf(locale: string): Notation {
  let notation = notations.get(locale);
  if (!notation) {
    // Four digits stay ungrouped, since they are often a year.
    const format = new Intl.NumberFormat(locale, { useGrouping: 'min2' });
    const parts = format.formatToParts(1234567.5);
    const [decimal, group] = ['decimal', 'group'].map((kind) => parts.find(({ type }) => type === kind)?.value ?? '');
    const digits = Array.from({ length: 10 }, (_, digit) => format.format(digit));
    notations.set(locale, (notation = { format, decimal: decimal!, group: group!, digits }));
  }
  return notation;
}

/** A value as people write it in `locale`, with every digit kept. Other text stays as it is. */
export function formatNumber(value: string, locale: string): string {
  const [, sign, whole, fraction] = PLAIN.exec(value) ?? [];
  if (!whole) return value;
  const { format, decimal, digits } = notationOf(locale);
  const decimals = fraction ? decimal + fraction.replace(/\d/g, (digit) => digits[Number(digit)]!) : '';
  return sign + format.format(BigInt(whole)) + decimals;
}

/** The value of what a person has typed in `locale`, or undefined where that is no number or could be two. */
export function parseNumber(typed: string, locale: string): string | undefined {
  const { decimal, group } = notationOf(locale);
  const text = typed
    .replace(/\p{Cf}/gu, '')
    .replace(/[！-．]/g, (wide) => wide.normalize('NFKC'))
    .replace(/\p{Nd}/gu, latinDigit)
    .replace(/[−–]/, '-')
    .trim();
  // Arabic's own marks mean the same everywhere. The other of dot and comma is a decimal mark only if it cannot group.
  const [foreign] = [...text.matchAll(/[.,](?!\d{3}$)(?=\d+$)/g)].filter(([mark]) => mark !== group);
  const point = ['٫', decimal, foreign?.[0]].find((mark) => mark && text.includes(mark)) ?? decimal;
  const [signed = '', fraction = '', extra] = text.split(point);
  const [, sign, grouped] = /^([+-]?)\s*(.*)$/s.exec(signed)!;
  const whole = ungroup(grouped!, text.includes(point) ? '' : group);
  if (extra !== undefined || whole === undefined || !/^\d+$/.test(whole + fraction)) return undefined;
  const value = (whole.replace(/^0+/, '') || '0') + (fraction && `.${fraction}`);
  return sign === '-' && /[1-9]/.test(value) ? `-${value}` : value;
}

/** The digits of a whole number, if it is grouped as numbers are. A lone dot or comma must be `loneMark`, if given. */
function ungroup(text: string, loneMark: string): string | undefined {
  const [mark] = /[.,\s'’٬]/.exec(text) ?? [];
  if (!mark) return text;
  const groups = text.split(mark.trim() || /\s/);
  if (loneMark && groups.length === 2 && /[.,]/.test(mark) && mark !== loneMark) return undefined;
  return /^[1-9]\d{0,2}((_\d{3})+|(_\d{2})+_\d{3})$/.test(groups.join('_')) ? groups.join('') : undefined;
}

/** Unicode keeps each script's digits in a run from 0 to 9. */
function latinDigit(digit: string): string {
  let before = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint(digit.codePointAt(0)! - before - 1))) before++;
  return String(before % 10);
}
