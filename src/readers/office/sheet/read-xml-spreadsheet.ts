import type { Job } from '../../engine/engine.js';

import { ReadFailure } from '../../reading.js';
import type { Reading } from '../../reading.js';
import { Findings } from '../findings.js';
import { commentText } from '../sections.js';
import { child, elements, parseXml, textOf } from '../xml.js';
import type { XmlElement } from '../xml.js';
import { formatNumber } from './cell-format.js';
import { cellText } from './cell-text.js';
import type { CellContent, CellFont } from './cell-text.js';
import { cellName, Sheet } from './sheet.js';

const NAMED_FORMATS: Partial<Record<string, string>> = {
  'General Number': 'General',
  'General Date': 'yyyy-mm-dd hh:mm',
  'Long Date': 'yyyy-mm-dd',
  'Medium Date': 'yyyy-mm-dd',
  'Short Date': 'yyyy-mm-dd',
  'Long Time': 'hh:mm:ss',
  'Medium Time': 'hh:mm',
  'Short Time': 'hh:mm',
  Currency: '#,##0.00',
  'Euro Currency': '"€"#,##0.00',
  Fixed: '0.00',
  Standard: '#,##0.00',
  Percent: '0.00%',
  Scientific: '0.00E+00',
  'Yes/No': '"Yes";"Yes";"No"',
  'True/False': '"True";"True";"False"',
  'On/Off': '"On";"On";"Off"',
};

const RUN_TAGS: Partial<Record<string, CellFont>> = {
  Sup: { shift: 'sup' },
  Sub: { shift: 'sub' },
  S: { struck: true },
};

interface Style {
  readonly format?: string;
  readonly font?: CellFont;
}
type Styles = Map<string | undefined, Style>;

/** An element stands at its `Index`, which counts from 1, or else after the one before. */
const placeOf = ({ attributes }: XmlElement, next: number): number => (Number(attributes.Index) || next + 1) - 1;
const count = (text: string | undefined): number => Math.max(Number(text) || 0, 0);

/** XML Spreadsheet 2003, which many programs export under the name `.xls`. */
export async function readXmlSpreadsheet(bytes: Uint8Array, job: Job): Promise<Reading> {
  const styles: Styles = new Map();
  const tables = new Map<XmlElement | undefined, TableReader>();
  const take = (element: XmlElement, ancestors: readonly XmlElement[]): boolean => {
    const { name, attributes } = element;
    const parent = ancestors.at(-1);
    if (name === 'Style') styles.set(attributes.ID ?? '', styleOf(element, styles.get(attributes.Parent)));
    if (parent?.name !== 'Table') return false;
    const reader = tables.get(parent) ?? new TableReader(styles);
    tables.set(parent, reader);
    if (name === 'Column') reader.addColumn(element);
    if (name === 'Row') reader.addRow(element);
    return true;
  };
  const { root, complete } = await parseXml(bytes, { take, progress: (part) => job.progress(part) });
  const findings = new Findings();
  elements(root, 'Worksheet').forEach((worksheet, index, all) => {
    const sheet = tables.get(child(worksheet, 'Table'))?.sheet ?? new Sheet();
    const hidden = /Hidden/.test(textOf(child(worksheet, 'WorksheetOptions', 'Visible')));
    findings.addSheet(sheet.section(worksheet.attributes.Name ?? '', hidden, !complete && index === all.length - 1));
  });
  if (!complete && !tables.size) throw new ReadFailure('damaged');
  return findings.finishSheets();
}

class TableReader {
  readonly sheet = new Sheet();
  readonly #styles;
  readonly #columnStyles = Array<string | undefined>(256);
  #row = 0;
  #column = 0;

  constructor(styles: Styles) {
    this.#styles = styles;
  }

  addColumn(column: XmlElement): void {
    const first = placeOf(column, this.#column);
    this.#column = first + count(column.attributes.Span) + 1;
    this.#columnStyles.fill(column.attributes.StyleID, first, this.#column);
    if (column.attributes.Hidden === '1') this.sheet.hideColumns(first, this.#column - 1);
  }

  addRow(row: XmlElement): void {
    const { sheet } = this;
    const top = placeOf(row, this.#row);
    this.#row = top + count(row.attributes.Span) + 1;
    if (row.attributes.Hidden === '1') sheet.hiddenRows.add(top);
    let right = -1;
    for (const cell of elements(row, 'Cell')) {
      const { MergeAcross, MergeDown, StyleID, HRef } = cell.attributes;
      const left = placeOf(cell, right + 1);
      right = left + count(MergeAcross);
      const { format, font } = this.#styles.get(StyleID ?? row.attributes.StyleID ?? this.#columnStyles[left]) ?? {};
      const data = child(cell, 'Data');
      sheet.set(top, left, cellText(data && elements(data).length ? runsOf(data, font) : valueOf(cell, format), font));
      if (HRef) sheet.link(top, left, HRef);
      if (MergeDown) sheet.merged.push({ top, bottom: top + count(MergeDown), left, right });
      const comment = child(cell, 'Comment');
      if (comment) sheet.remarks.push(commentText('', cellText(textOf(comment)), cellName(top, left)));
    }
  }
}

function styleOf(style: XmlElement, parent: Style | undefined): Style {
  const format = child(style, 'NumberFormat')?.attributes.Format;
  const font = child(style, 'Font')?.attributes;
  return {
    format: format ? (NAMED_FORMATS[format] ?? format) : parent?.format,
    font: font ? { name: font.FontName, struck: font.StrikeThrough === '1' } : parent?.font,
  };
}

/** Rich text is written in a few tags of HTML. */
function runsOf(node: XmlElement | string, outer: CellFont | undefined): Exclude<CellContent, string> {
  if (typeof node === 'string') return [{ text: node, font: outer }];
  const font = { ...outer, ...RUN_TAGS[node.name], name: node.attributes.Face ?? outer?.name };
  return node.children.flatMap((inner) => runsOf(inner, font));
}

function valueOf(cell: XmlElement, format: string | undefined): string {
  const data = child(cell, 'Data');
  const stored = textOf(data);
  const type = data?.attributes.Type;
  if (!stored) return data ? '' : (cell.attributes.Formula ?? '');
  if (type === 'Number') return formatNumber(stored, format ?? 'General', false);
  if (type === 'Boolean') return /^(1|true)$/i.test(stored) ? 'TRUE' : 'FALSE';
  if (type !== 'DateTime') return stored;
  const days = Date.parse(stored.includes('T') ? stored.replace(/Z?$/, 'Z') : stored) / 86_400_000 + 25_569;
  if (!format || format === 'General' || Number.isNaN(days))
    return stored.replace(/(T00:00:00)?(\.0+)?$/, '').replace('T', ' ');
  return formatNumber(String(days < 61 ? days - 1 : days), format, false);
}
