import { escapeInline } from '../../markdown/escape.js';
import type { Row } from '../../markdown/table.js';
import { checkSize } from '../../size-limit.js';
import { sheetSection } from '../sections.js';
import type { Section } from '../sections.js';
import { child, elements, textOf } from '../xml.js';
import type { XmlElement } from '../xml.js';
import type { OdfStyles } from './odf-styles.js';
import { cellsOf, repeatRow, rowCount } from './odf-table.js';
import type { OdfText } from './odf-text.js';

interface Sheet {
  readonly rows: Row[];
  readonly remarks: string[];
  rowNumber: number;
}

const columnName = (column: number): string =>
  (column < 26 ? '' : columnName(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));

/** Takes a spreadsheet's rows as they are parsed, so that its XML is never held as a whole. */
export class OdfSheets {
  readonly #sheets = new Map<XmlElement, Sheet>();
  readonly #writer: OdfText;
  readonly #styles: OdfStyles;
  #size = 0;

  constructor(writer: OdfText, styles: OdfStyles) {
    this.#writer = writer;
    this.#styles = styles;
  }

  addRow(table: XmlElement, row: XmlElement): void {
    const sheet = this.#sheets.get(table) ?? { rows: [], remarks: [], rowNumber: 1 };
    this.#sheets.set(table, sheet);
    const cells = cellsOf(row, (cell, column) => {
      for (const element of elements(cell)) {
        if (element.name === 'p') continue;
        const place = columnName(column) + sheet.rowNumber;
        sheet.remarks.push(
          element.name === 'annotation' ? this.#writer.comment(element, place) : this.#writer.lines(element),
        );
      }
      return this.#valueOf(cell);
    });
    const rows = repeatRow(row, cells);
    checkSize((this.#size += 3 * rows.length * cells.length));
    for (const repeated of rows) sheet.rows.push(repeated);
    sheet.rowNumber += rowCount(row);
  }

  section(table: XmlElement): Section {
    const { rows = [], remarks = [] } = this.#sheets.get(table) ?? {};
    const { name = '', 'style-name': style } = table.attributes;
    const hidden = this.#styles.property('table', style, 'table-properties', 'display') === 'false';
    return sheetSection(name, hidden, rows, [this.#writer.lines(child(table, 'shapes')), ...remarks]);
  }

  /** What the cell shows. Dates are written as ISO 8601, because 03/04/25 means three things. */
  #valueOf(cell: XmlElement): string {
    const { attributes } = cell;
    const paragraphs = elements(cell, 'p');
    const [only, more] = paragraphs.length === 1 ? paragraphs[0]!.children : [];
    const isPlain = typeof only === 'string' && !more;
    const shown = isPlain ? escapeInline(only) : this.#writer.lines({ ...cell, children: paragraphs });

    const [, day, time] = /^(\d{4}-\d\d-\d\d)(?:T([\d:.]+))?/.exec(attributes['date-value'] ?? '') ?? [];
    // A time is stored as 9.999 seconds where 10 were typed.
    const moment = Math.round(Date.parse(`${day}T${time ?? '00:00'}Z`) / 1000) * 1000;
    if (day && !Number.isNaN(moment)) {
      const colons = paragraphs.length ? textOf(paragraphs[0]).split(':').length - 1 : time ? 2 : 0;
      return colons
        ? new Date(moment)
            .toISOString()
            .slice(0, colons > 1 ? 19 : 16)
            .replace('T', ' ')
        : day;
    }
    if (attributes['value-type'] === 'boolean') return attributes['boolean-value'] === 'true' ? 'TRUE' : 'FALSE';
    // A column that is too narrow shows ###.
    if (shown.trim() && shown !== '###') return shown.trim();
    return escapeInline(attributes['string-value'] ?? attributes.value ?? attributes['time-value'] ?? shown.trim());
  }
}
