import { escapeInline } from '../../markdown/escape.js';
import { link } from '../../markdown/inline.js';
import type { Row } from '../../markdown/table.js';
import { ReadFailure } from '../../reading.js';
import type { Reading } from '../../reading.js';
import type { OfficePackage } from '../package.js';
import { commentText, contentsOf, joinSections, sheetSection } from '../sections.js';
import type { Section } from '../sections.js';
import { child, descendants, elements, textOf } from '../xml.js';
import type { XmlElement, XmlPart } from '../xml.js';
import { builtInFormat, formatNumber } from './cell-format.js';
import { plainText, readGraphics } from './graphics.js';
import { Relations } from './relations.js';

interface Workbook {
  readonly zip: OfficePackage;
  readonly strings: readonly string[];
  /** The number format of each cell style. */
  readonly formats: readonly string[];
  readonly from1904: boolean;
}

export async function readXlsx(zip: OfficePackage, main: XmlPart, relations: Relations): Promise<Reading> {
  if (!main.complete) throw new ReadFailure('damaged');
  const workbook: Workbook = {
    zip,
    strings: elements(await zip.optional(relations.paths('sharedStrings')[0] ?? 'xl/sharedStrings.xml'), 'si').map(
      richText,
    ),
    formats: numberFormats(await zip.optional(relations.paths('styles')[0] ?? 'xl/styles.xml')),
    from1904: /^(1|true)$/.test(child(main.root, 'workbookPr')?.attributes.date1904 ?? ''),
  };
  const sections: Section[] = [];
  const damaged: string[] = [];
  for (const { attributes } of elements(child(main.root, 'sheets'), 'sheet')) {
    const { name = '', state = 'visible' } = attributes;
    // A module of old macros is listed as a sheet, but has no part.
    if (attributes[':id'] === '') continue;
    const { rows, remarks, complete } = await readSheet(workbook, relations.target(attributes[':id']) ?? '');
    sections.push({ ...sheetSection(name, state !== 'visible', rows, remarks), damaged: !complete });
    if (!complete) damaged.push(name);
  }
  if (damaged.length) zip.notices.push({ code: 'sheets-damaged', detail: damaged.join(', ') });
  return zip.finish(joinSections(sections), contentsOf(sections));
}

function numberFormats(styles: XmlElement | undefined): string[] {
  const own = new Map(elements(child(styles, 'numFmts')).map(({ attributes }) => [attributes.numFmtId, attributes]));
  return elements(child(styles, 'cellXfs'), 'xf').map(
    ({ attributes: { numFmtId } }) => own.get(numFmtId)?.formatCode || builtInFormat(Number(numFmtId)),
  );
}

/** Leaves out the reading aids of Japanese text. */
function richText(item: XmlElement | undefined): string {
  const runs = elements(item).map((part) =>
    textOf(part.name === 't' ? part : part.name === 'r' ? child(part, 't') : ''),
  );
  return cellText(runs.join(''));
}

/** Excel writes control characters as `_x000D_`. */
function cellText(stored: string): string {
  const text = stored.replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(parseInt(code, 16)));
  return escapeInline(text.replace(/\r\n?/g, '\n').trim());
}

/** `C7` is column 2. */
function columnOf(reference: string): number {
  let column = 0;
  for (const letter of /^[a-z]{0,3}/i.exec(reference)![0]) column = column * 26 + (letter.charCodeAt(0) & 31);
  return column - 1;
}

function valueOf(cell: XmlElement, { strings, formats, from1904 }: Workbook): string {
  const { t: type = 'n', s: style } = cell.attributes;
  const stored = textOf(child(cell, 'v'));
  if (type === 'inlineStr' && child(cell, 'is')) return richText(child(cell, 'is'));
  if (!stored) {
    // Programs that write formulas without calculating them leave no result.
    const formula = type === 'n' ? textOf(child(cell, 'f')) : '';
    return formula && cellText(`=${formula}`);
  }
  if (type === 's') return strings[Number(stored)] ?? '[damaged]';
  if (type === 'b') return /^(1|true)$/i.test(stored) ? 'TRUE' : 'FALSE';
  if (type === 'd') return cellText(stored.replace(/T00:00:00(\.0+)?Z?$/, '').replace('T', ' '));
  return cellText(type === 'n' ? formatNumber(stored, formats[Number(style ?? 0)] ?? 'General', from1904) : stored);
}

async function readSheet(
  workbook: Workbook,
  path: string,
): Promise<{ rows: Row[]; remarks: string[]; complete: boolean }> {
  const { zip } = workbook;
  const rows = new Map<number, Row>();
  let number = 0;
  const { root, complete } = await zip.parse(path, (element, ancestors) => {
    if (element.name !== 'row' || ancestors.at(-1)?.name !== 'sheetData') return false;
    number = Math.max(Number(element.attributes.r) || 0, number + 1);
    const row: Row = [];
    let column = -1;
    for (const cell of elements(element, 'c')) {
      column = cell.attributes.r ? columnOf(cell.attributes.r) : column + 1;
      const value = valueOf(cell, workbook);
      if (value) row[column] = value;
    }
    if (row.length) rows.set(number, row);
    return true;
  });

  const relations = await Relations.of(zip, path);
  for (const { attributes } of elements(child(root, 'hyperlinks'))) {
    const { ref = '' } = attributes;
    const [row, column] = [rows.get(Number(/\d+/.exec(ref))), columnOf(ref)];
    if (row?.[column]) row[column] = link(row[column], relations.target(attributes[':id']) ?? '');
  }
  zip.embedded += relations.paths('oleObject').length + relations.paths('package').length;
  return { rows: [...rows.values()], remarks: await remarksOf(zip, relations, rows.size === 0), complete };
}

/** Comments and text boxes. A chart repeats what the cells say, so it is read only on a sheet without any. */
async function remarksOf(zip: OfficePackage, relations: Relations, withCharts: boolean): Promise<string[]> {
  const remarks: string[] = [];
  for (const path of relations.paths('drawing')) {
    remarks.push(...descendants(await zip.optional(path), 'txBody').map(plainText));
    const own = await Relations.of(zip, path);
    const graphics = await readGraphics(zip, own);
    if (!withCharts) for (const chart of own.paths('chart')) graphics.delete(chart);
    remarks.push(...graphics.values());
  }
  for (const comment of descendants(await zip.optional(relations.paths('comments')[0]), 'comment')) {
    // A threaded comment is repeated here after a paragraph of advice for older versions of Excel.
    const text = richText(child(comment, 'text')).replace(/^\[[^\]]*\].*linkid=870924\s*\S*:/s, '');
    remarks.push(commentText('', text, cellText(comment.attributes.ref ?? '')));
  }
  return [...new Set(remarks)];
}
