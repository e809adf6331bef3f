import type { JsonValue } from '../../common/result-format.js';
import { isList, isRecord } from './parse-result.js';

/** Cells by the path of their column, as JSON. */
type Row = ReadonlyMap<string, JsonValue>;

const MAX_CELLS = 5_000_000;

/**
 * Each entry of a list of objects is a row, which repeats the values around that list. Where `language` writes a decimal
 * comma, so does the file, with semicolons between its cells: a spreadsheet there would take 1.5 for a date.
 */
export function toCsv(data: JsonValue, language: string): string {
  const hasDecimalComma = (0.5).toLocaleString(language).includes(',');
  const rows = isList(data) ? data.flatMap((entry) => rowsOf(entry, [])) : rowsOf(data, []);
  const columns = [...new Set(rows.flatMap((row) => [...row.keys()]))];
  if (rows.length * columns.length > MAX_CELLS) throw new RangeError('The table is too large.');
  const cell = (value: JsonValue = null): string => {
    if (typeof value === 'number') return hasDecimalComma ? `${value}`.replace('.', ',') : `${value}`;
    return value === null ? '' : `"${withoutFormula(textOf(value)).replaceAll('"', '""')}"`;
  };
  const lines = [
    columns.map((path) => JSON.parse(path).join('.') || 'value'),
    ...rows.map((row) => columns.map((path) => row.get(path))),
  ];
  // Excel needs the byte order mark to read UTF-8.
  return `\ufeff${lines.map((line) => `${line.map(cell).join(hasDecimalComma ? ';' : ',')}\r\n`).join('')}`;
}

function rowsOf(value: JsonValue, path: readonly string[]): Row[] {
  const shared = new Map<string, JsonValue>();
  const lists: Row[][] = [];
  const visit = (part: JsonValue, at: readonly string[]): void => {
    if (isRecord(part)) for (const [key, member] of Object.entries(part)) visit(member, [...at, key]);
    else if (isList(part) && part.some(isRecord)) lists.push(part.flatMap((entry) => rowsOf(entry, at)));
    else shared.set(JSON.stringify(at), part);
  };
  visit(value, path);
  return lists.length > 0 ? lists.flat().map((row) => new Map([...shared, ...row])) : [shared];
}

function textOf(value: JsonValue): string {
  const line = (entry: JsonValue): string => (typeof entry === 'string' ? entry : JSON.stringify(entry));
  return isList(value) ? value.map(line).join('\n') : line(value);
}

/** A spreadsheet that expects the other separator also begins a cell after that. */
function withoutFormula(text: string): string {
  return text.replace(/^(?=\s*[=+\-@＝＋－＠]|[\t\r])|(?<=[,;\t])(?=[=@]|[+-][^\d\s])/g, "'");
}
