import { checkSize } from '../../size-limit.js';
import { MAX_COLUMNS, Sheet } from '../sheet/sheet.js';
import { elements } from '../xml.js';
import type { XmlElement } from '../xml.js';

/** The size of a sheet in LibreOffice. */
const MAX_ROWS = 1_048_576;

const repeats = (count: string | undefined): number => Math.max(Math.floor(Number(count)) || 1, 1);
const isHidden = ({ attributes }: XmlElement): boolean => /collapse|filter/.test(attributes.visibility ?? '');

/** Equal neighbours are stored once with a count, and a sheet often ends in thousands of empty ones. */
export class OdfTable extends Sheet {
  /** The style of a cell that has none of its own. */
  readonly columnStyles: (string | undefined)[] = [];
  #row = 0;

  constructor(columns: readonly XmlElement[] = []) {
    super();
    let first = 0;
    for (const column of columns) {
      const end = first + repeats(column.attributes['number-columns-repeated']);
      this.columnStyles.length = Math.min(end, MAX_COLUMNS);
      this.columnStyles.fill(column.attributes['default-cell-style-name'], first, end);
      if (isHidden(column)) this.hideColumns(first, end - 1);
      first = end;
    }
  }

  /** Returns about how many characters the row adds. */
  addRow(row: XmlElement, write: (cell: XmlElement, row: number, column: number) => string): number {
    const top = this.#row;
    const height = Math.min(repeats(row.attributes['number-rows-repeated']), MAX_ROWS);
    this.#row += height;
    let [left, size] = [0, 0];
    for (const cell of elements(row)) {
      if (!cell.name.endsWith('table-cell')) continue;
      const { attributes } = cell;
      const text = cell.name === 'table-cell' && write(cell, top, left);
      const end = Math.min(left + repeats(attributes['number-columns-repeated']), MAX_COLUMNS);
      if (text) {
        checkSize((size += height * (end - left) * (text.length + 3)));
        for (let y = top; y < this.#row; y += 1) for (let x = left; x < end; x += 1) this.set(y, x, text);
        const bottom = top + repeats(attributes['number-rows-spanned']) - 1;
        if (bottom > top) this.merged.push({ top, bottom, left, right: left });
      }
      left = end;
    }
    if (size && isHidden(row)) for (let y = top; y < this.#row; y += 1) this.hiddenRows.add(y);
    return size;
  }
}

/** The rows of a table in a text, on a slide or behind a chart. */
export function rowsOf(rows: readonly XmlElement[], write: (cell: XmlElement) => string): ReturnType<Sheet['rows']> {
  const table = new OdfTable();
  let size = 0;
  for (const row of rows) checkSize((size += table.addRow(row, write)));
  return table.rows();
}
