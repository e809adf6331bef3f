import type { Row } from '../../markdown/table.js';
import { checkSize } from '../../size-limit.js';
import { elements } from '../xml.js';
import type { XmlElement } from '../xml.js';

/** The size of a sheet in LibreOffice. */
const MAX_COLUMNS = 16_384;
const MAX_ROWS = 1_048_576;

const repeats = (count: string | undefined): number => Math.max(Math.floor(Number(count)) || 1, 1);

/** Equal neighbours are stored once with a count, and a sheet often ends in thousands of empty ones. */
export function cellsOf(row: XmlElement, write: (cell: XmlElement, column: number) => string): Row {
  const cells: Row = [];
  let column = 0;
  for (const cell of elements(row)) {
    if (!cell.name.endsWith('table-cell')) continue;
    const text = cell.name === 'table-cell' && write(cell, column);
    const end = Math.min(column + repeats(cell.attributes['number-columns-repeated']), MAX_COLUMNS);
    for (; text && column < end; column += 1) cells[column] = text;
    column = end;
  }
  return cells;
}

export function rowCount(row: XmlElement): number {
  return Math.min(repeats(row.attributes['number-rows-repeated']), MAX_ROWS);
}

export function repeatRow(row: XmlElement, cells: Row): Row[] {
  const count = cells.length && rowCount(row);
  if (count > 1) checkSize(count * cells.join(' | ').length);
  return Array<Row>(count).fill(cells);
}
