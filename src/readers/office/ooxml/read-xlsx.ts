import { ReadFailure } from '../../reading.js';
import type { Reading } from '../../reading.js';
import type { OfficePackage } from '../package.js';
import { commentText } from '../sections.js';
import { builtInFormat, formatNumber } from '../sheet/cell-format.js';
import { cellText, richCellText, Sheet } from '../sheet/sheet.js';
import { child, descendants, elements, setting, textOf } from '../xml.js';
import type { XmlElement, XmlPart } from '../xml.js';
import { Relations } from './relations.js';
import { addDrawings } from './sheet-drawings.js';

const SHIFTS: Partial<Record<string, 'sup' | 'sub'>> = { superscript: 'sup', subscript: 'sub' };

const isOn = (flag: string | undefined): boolean => flag === '1' || flag === 'true';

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
    from1904: isOn(child(main.root, 'workbookPr')?.attributes.date1904),
  };
  const sections = [];
  for (const { attributes } of elements(child(main.root, 'sheets'), 'sheet')) {
    const { name = '', state = 'visible' } = attributes;
    // A module of old macros is listed as a sheet, but has no part.
    if (attributes[':id'] === '') continue;
    const { sheet, complete } = await readSheet(workbook, relations.target(attributes[':id']) ?? '');
    sections.push(sheet.section(name, state !== 'visible', !complete));
  }
  return zip.finishSheets(sections);
}

function numberFormats(styles: XmlElement | undefined): string[] {
  const own = new Map(elements(child(styles, 'numFmts')).map(({ attributes }) => [attributes.numFmtId, attributes]));
  return elements(child(styles, 'cellXfs'), 'xf').map(
    ({ attributes: { numFmtId } }) => own.get(numFmtId)?.formatCode || builtInFormat(Number(numFmtId)),
  );
}

/** Leaves out the reading aids of Japanese text. */
function richText(item: XmlElement | undefined): string {
  const runs = elements(item).map((part) => ({
    text: unescaped(textOf(part.name === 't' ? part : part.name === 'r' ? child(part, 't') : '')),
    shift: SHIFTS[setting(part, 'rPr', 'vertAlign') ?? ''],
  }));
  return richCellText(runs);
}

/** Excel writes control characters as `_x000D_`. */
function unescaped(stored: string): string {
  return stored.replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(parseInt(code, 16)));
}

/** `C7` is row 6. */
const rowOf = (reference: string): number => Number(/\d+/.exec(reference)) - 1;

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
  return cellText(
    type === 'n' ? formatNumber(stored, formats[Number(style ?? 0)] ?? 'General', from1904) : unescaped(stored),
  );
}

async function readSheet(workbook: Workbook, path: string): Promise<{ sheet: Sheet; complete: boolean }> {
  const { zip } = workbook;
  const sheet = new Sheet();
  let row = -1;
  const { root, complete } = await zip.parse(path, (element, ancestors) => {
    if (element.name !== 'row' || ancestors.at(-1)?.name !== 'sheetData') return false;
    row = Math.max((Number(element.attributes.r) || 0) - 1, row + 1);
    if (isOn(element.attributes.hidden)) sheet.hiddenRows.add(row);
    let column = -1;
    for (const cell of elements(element, 'c')) {
      column = cell.attributes.r ? columnOf(cell.attributes.r) : column + 1;
      sheet.set(row, column, valueOf(cell, workbook));
    }
    return true;
  });

  for (const { attributes } of elements(root, 'cols').flatMap((group) => elements(group))) {
    if (isOn(attributes.hidden)) sheet.hideColumns(Number(attributes.min) - 1, Number(attributes.max) - 1);
  }
  for (const { attributes } of elements(child(root, 'mergeCells'))) {
    const [from = '', to = from] = attributes.ref?.split(':') ?? [];
    sheet.merged.push({ top: rowOf(from), bottom: rowOf(to), left: columnOf(from), right: columnOf(to) });
  }
  const relations = await Relations.of(zip, path);
  for (const { attributes } of elements(child(root, 'hyperlinks'))) {
    const { ref = '' } = attributes;
    sheet.link(rowOf(ref), columnOf(ref), relations.target(attributes[':id']) ?? '');
  }
  await addDrawings(sheet, zip, relations);
  for (const comment of descendants(await zip.optional(relations.paths('comments')[0]), 'comment')) {
    // A threaded comment is repeated here after a paragraph of advice for older versions of Excel.
    const text = richText(child(comment, 'text')).replace(/^\[[^\]]*\].*linkid=870924\s*\S*:/s, '');
    sheet.remarks.push(commentText('', text, cellText(comment.attributes.ref ?? '')));
  }
  return { sheet, complete };
}
