import { Blocks } from '../../markdown/blocks.js';
import { escapeInline, oneLine } from '../../markdown/escape.js';
import { link } from '../../markdown/inline.js';
import { table } from '../../markdown/table.js';
import type { Row } from '../../markdown/table.js';
import { checkSize } from '../../size-limit.js';
import type { Section } from '../sections.js';

/** Rows and columns count from 0, and a range includes its last ones. */
export interface CellRange {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

/** The largest sheet of LibreOffice. */
const MAX_ROWS = 16_777_216;
export const MAX_COLUMNS = 16_384;

const columnName = (column: number): string =>
  (column < 26 ? '' : columnName(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));

export const cellName = (row: number, column: number): string => columnName(column) + (row + 1);

/** The cells of a sheet in any of the formats, and how they are written. */
export class Sheet {
  /** The comments and text boxes that lie on the sheet. */
  readonly remarks: string[] = [];
  readonly merged: CellRange[] = [];
  readonly hiddenRows = new Set<number>();
  readonly #hiddenColumns = new Uint8Array(MAX_COLUMNS);
  /** By row number, with holes. */
  readonly #rows: Row[] = [];
  #length = 0;

  get isEmpty(): boolean {
    return !this.#rows.length;
  }

  has(row: number, column: number): boolean {
    return !!this.#rows[row]?.[column];
  }

  set(row: number, column: number, markdown: string): void {
    if (!markdown) return;
    if (row >= MAX_ROWS || column >= MAX_COLUMNS) throw new RangeError('The cell lies outside any sheet.');
    // Many cells may refer to one long text.
    checkSize((this.#length += markdown.length));
    (this.#rows[row] ??= [])[column] = markdown;
  }

  link(row: number, column: number, url: string): void {
    this.set(row, column, link(this.#rows[row]?.[column] ?? '', this.#rows[row]?.[column] ? url : ''));
  }

  hideColumns(first: number, last: number): void {
    this.#hiddenColumns.fill(1, first, last + 1);
  }

  /** The rows that hold something. A cell that is merged over several is repeated in each. */
  rows(): Row[] {
    let size = 0;
    for (const { top, bottom, left, right } of this.merged) {
      const text = this.#rows[top]?.[left];
      if (!text) continue;
      const end = Math.min(bottom + 1, this.#rows.length);
      checkSize((size += Math.max(end - top, 0)));
      for (let number = top; number < end; number += 1) {
        const row = this.#rows[number];
        if (!row) continue;
        checkSize((size += text.length + Math.max(Math.min(right, row.length) - left, 0)));
        // Covered cells may keep old values, which no one sees.
        row.fill(undefined, left + 1, right + 1)[left] = text;
      }
    }
    return Object.values(this.#rows);
  }

  section(name: string, hidden: boolean, damaged = false): Section & { name: string } {
    const rows = this.rows();
    // A title above the table would otherwise become its head.
    const widths = rows.slice(0, 20).map((row) => Object.values(row).filter(Boolean).length);
    const titles = Math.max(...widths) > 2 ? widths.findIndex((width) => width > 1) : 0;
    for (const number of this.hiddenRows) {
      const row = this.#rows[number];
      if (row) mark(row, row.findIndex(Boolean), 'row');
    }
    const blocks = new Blocks();
    for (const row of rows.slice(0, titles)) {
      this.#markColumns([row]);
      blocks.paragraph(Object.values(row).join(''));
    }
    blocks.add(table(this.#markColumns(rows.slice(titles))));
    for (const remark of this.remarks) blocks.paragraph(remark);
    const heading = `${escapeInline(oneLine(name))}${hidden ? ' (hidden)' : ''}`;
    return { name, heading, body: String(blocks), damaged };
  }

  /** Marks, in the first row, the hidden columns that hold something. */
  #markColumns(rows: Row[]): Row[] {
    if (!this.#hiddenColumns.includes(1)) return rows;
    const used = new Set<number>();
    for (const row of rows) for (const column in row) if (row[column]) used.add(Number(column));
    for (const column of used) if (this.#hiddenColumns[column]) mark(rows[0]!, column, 'column');
    return rows;
  }
}

function mark(row: Row, column: number, what: 'row' | 'column'): void {
  row[column] = `${row[column] ?? ''} (hidden ${what})`.trim();
}
