import type { Job } from '../../engine/engine.js';
import type { Span } from '../../markdown/inline.js';
import type { Reading } from '../../reading.js';
import { Findings } from '../findings.js';
import { commentText } from '../sections.js';
import { child, elements, parseXml, textOf } from '../xml.js';
import type { XmlElement } from '../xml.js';
import { formatNumber } from './cell-format.js';
import { cellName, cellText, richCellText, Sheet } from './sheet.js';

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

/** An element stands at its `Index`, which counts from 1, or else after the one before. */
const placeOf = ({ attributes }: XmlElement, next: number): number => (Number(attributes.Index) || next + 1) - 1;
const count = (text: string | undefined): number => Math.max(Number(text) || 0, 0);

/** XML Spreadsheet 2003, which many programs export under the name `.xls`. */
export async function readXmlSpreadsheet(bytes: Uint8Array, job: Job): Promise<Reading> {
  const formats = new Map<string | undefined, string | undefined>();
  const tables = new Map<XmlElement | undefined, TableReader>();
  const take = (element: XmlElement, ancestors: readonly XmlElement[]): boolean => {
    const { name, attributes } = element;
    const parent = ancestors.at(-1);
    if (name === 'Style') {
      const format = child(element, 'NumberFormat')?.attributes.Format ?? formats.get(attributes.Parent);
      formats.set(attributes.ID ?? '', format && (NAMED_FORMATS[format] ?? format));
    }
    if (parent?.name !== 'Table') return false;
    const reader = tables.get(parent) ?? new TableReader(formats);
    tables.set(parent, reader);
    if (name === 'Column') reader.addColumn(element);
    if (name === 'Row') reader.addRow(element);
    return true;
  };
  const { root, complete } = await parseXml(bytes, { take, progress: (part) => job.progress(part) });
  const sections = elements(root, 'Worksheet').map((worksheet, index, all) => {
    const sheet = tables.get(child(worksheet, 'Table'))?.sheet ?? new Sheet();
    const hidden = /Hidden/.test(textOf(child(worksheet, 'WorksheetOptions', 'Visible')));
    return sheet.section(worksheet.attributes.Name ?? '', hidden, !complete && index === all.length - 1);
  });
  return new Findings().finishSheets(sections);
}

class TableReader {
  readonly sheet = new Sheet();
  readonly #formats;
  readonly #columnStyles = Array<string | undefined>(256);
  #row = 0;
  #column = 0;

  constructor(formats: ReadonlyMap<string | undefined, string | undefined>) {
    this.#formats = formats;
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
      const style = StyleID ?? row.attributes.StyleID ?? this.#columnStyles[left];
      sheet.set(
        top,
        left,
        richCellText(isRich(cell) ? runsOf(child(cell, 'Data')!) : [{ text: valueOf(cell, this.#formats.get(style)) }]),
      );
      if (HRef) sheet.link(top, left, HRef);
      if (MergeDown) sheet.merged.push({ top, bottom: top + count(MergeDown), left, right });
      const comment = child(cell, 'Comment');
      if (comment) sheet.remarks.push(commentText('', cellText(textOf(comment)), cellName(top, left)));
    }
  }
}

const isRich = (cell: XmlElement): boolean => elements(child(cell, 'Data')).length > 0;

function runsOf(node: XmlElement | string, shift?: Span['shift']): Span[] {
  if (typeof node === 'string') return [{ text: node, shift }];
  return node.children.flatMap((inner) =>
    runsOf(inner, node.name === 'Sup' ? 'sup' : node.name === 'Sub' ? 'sub' : shift),
  );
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
