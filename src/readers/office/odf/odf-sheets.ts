import { escapeInline } from '../../markdown/escape.js';
import { checkSize } from '../../size-limit.js';
import type { Section } from '../sections.js';
import { withSign } from '../sheet/cell-format.js';
import { cellText } from '../sheet/cell-text.js';
import type { CellFont } from '../sheet/cell-text.js';
import { dateLook, writeDate } from '../sheet/date-format.js';
import { cellName } from '../sheet/sheet.js';
import { child, descendants, elements, textOf } from '../xml.js';
import type { XmlElement } from '../xml.js';
import type { OdfStyles } from './odf-styles.js';
import { OdfTable } from './odf-table.js';
import type { OdfText } from './odf-text.js';

interface CellStyle {
  readonly font: CellFont;
  /** Only of a date. */
  readonly format: string | undefined;
}

/** Takes a spreadsheet's rows as they are parsed, so that its XML is never held as a whole. */
export class OdfSheets {
  readonly #sheets = new Map<XmlElement, OdfTable>();
  readonly #cellStyles = new Map<string | undefined, CellStyle>();
  readonly #writer: OdfText;
  readonly #styles: OdfStyles;
  #size = 0;

  constructor(writer: OdfText, styles: OdfStyles) {
    this.#writer = writer;
    this.#styles = styles;
  }

  addRow(table: XmlElement, row: XmlElement): void {
    const sheet = this.#sheets.get(table) ?? new OdfTable(descendants(table, 'table-column'));
    this.#sheets.set(table, sheet);
    this.#size += sheet.addRow(row, (cell, top, left) => {
      for (const element of elements(cell)) {
        if (element.name === 'annotation') sheet.remarks.push(this.#writer.comment(element, cellName(top, left)));
        else if (element.name !== 'p') sheet.remarks.push(this.#writer.lines(element));
      }
      return this.#valueOf(cell, sheet.columnStyles[left]);
    });
    checkSize(this.#size);
  }

  section(table: XmlElement): Section {
    const sheet = this.#sheets.get(table) ?? new OdfTable();

    sheet.remarks.unshift(this.#writer.lines(child(table, 'shapes')));
    const { name = '', 'style-name': style } = table.attributes;
    return sheet.section(name, this.#styles.property('table', style, 'table-properties', 'display') === 'false');
  }

  #styleOf(name: string | undefined): CellStyle {
    if (!this.#cellStyles.has(name)) {
      const look = this.#styles.look('table-cell', name);
      this.#cellStyles.set(name, { font: { ...look, name: look.font }, format: this.#styles.dateFormat(name) });
    }
    return this.#cellStyles.get(name)!;
  }

  /** What the cell shows, and a date as ISO 8601. */
  #valueOf(cell: XmlElement, columnStyle: string | undefined): string {
    const { attributes } = cell;
    const paragraphs = elements(cell, 'p');
    const [only, more] = paragraphs.length === 1 ? paragraphs[0]!.children : [];
    const { font, format } = this.#styleOf(attributes['style-name'] ?? columnStyle);
    const number = attributes['time-value']?.startsWith('-') ? -1 : Number(attributes.value);
    const isPlain = typeof only === 'string' && !more;
    const shown = isPlain
      ? cellText(withSign(only.trim(), number), font)
      : withSign(this.#writer.lines({ ...cell, children: paragraphs }).trim(), number);

    const [, day, time] = /^(\d{4}-\d\d-\d\d)(?:T([\d:.]+))?/.exec(attributes['date-value'] ?? '') ?? [];
    // A time is stored as 9.999 seconds where 10 were typed.
    const moment = Math.round(Date.parse(`${day}T${time ?? '00:00'}Z`) / 1000) * 1000;
    if (day && !Number.isNaN(moment)) {
      const clock = (paragraphs.length ? textOf(paragraphs[0]) : (time ?? '')).split(':').length;
      const guess = `y-m-d ${['', '', 'h:m'][clock] ?? 'h:m:s'}`;
      const look = dateLook(format ?? guess);
      if (look && look.kind !== 'other' && look.kind !== 'duration') return cellText(writeDate(moment, look), font);
    }
    if (attributes['value-type'] === 'boolean') return attributes['boolean-value'] === 'true' ? 'TRUE' : 'FALSE';
    // A column that is too narrow shows ###.
    if (shown && shown !== '###') return shown;
    return escapeInline(attributes['string-value'] ?? attributes.value ?? attributes['time-value'] ?? day ?? shown);
  }
}
