import { ReadFailure } from '../../reading.js';
import type { Reading } from '../../reading.js';
import type { OfficePackage } from '../package.js';
import { commentText } from '../sections.js';
import { builtInFormat, formatNumber } from '../sheet/cell-format.js';
import { cellText } from '../sheet/cell-text.js';
import type { CellContent, CellFont } from '../sheet/cell-text.js';
import { Sheet } from '../sheet/sheet.js';
import { child, descendants, elements, setting, textOf } from '../xml.js';
import type { XmlElement, XmlPart } from '../xml.js';
import { Relations } from './relations.js';
import { addDrawings } from './sheet-drawings.js';

const SHIFTS: Partial<Record<string, 'sup' | 'sub'>> = { superscript: 'sup', subscript: 'sub' };

const isOn = (flag: string | undefined): boolean => flag === '1' || flag === 'true';

interface Workbook {
  readonly zip: OfficePackage;
  readonly stringsPath: string;
  readonly strings: readonly CellContent[];
  readonly styles: readonly { format: string; font?: CellFont }[];
  readonly from1904: boolean;
}

export async function readXlsx(zip: OfficePackage, main: XmlPart, relations: Relations): Promise<Reading> {
  if (!main.complete) throw new ReadFailure('damaged');
  const stringsPath = relations.paths('sharedStrings')[0] ?? 'xl/sharedStrings.xml';
  const workbook: Workbook = {
    zip,
    stringsPath,
    strings: elements(await zip.optional(stringsPath)).map(richText),
    styles: cellStyles(await zip.optional(relations.paths('styles')[0] ?? 'xl/styles.xml')),
    from1904: isOn(child(main.root, 'workbookPr')?.attributes.date1904),
  };

  for (const { attributes } of elements(child(main.root, 'sheets'), 'sheet')) {
    const { name = '', state = 'visible' } = attributes;
    // A module of old macros is listed as a sheet, but has no part.
    if (attributes[':id'] === '') continue;
    const { sheet, complete } = await readSheet(workbook, relations.target(attributes[':id']) ?? '');
    zip.addSheet(sheet.section(name, state !== 'visible', !complete));
  }
  return zip.finishSheets();
}

function cellStyles(styles: XmlElement | undefined): Workbook['styles'] {
  const own = new Map(elements(child(styles, 'numFmts')).map(({ attributes }) => [attributes.numFmtId, attributes]));
  const fonts = elements(child(styles, 'fonts')).map(fontOf);
  return elements(child(styles, 'cellXfs'), 'xf').map(({ attributes: { numFmtId, fontId } }) => ({
    format: own.get(numFmtId)?.formatCode || builtInFormat(Number(numFmtId)),
    font: fonts[Number(fontId)],
  }));
}

function fontOf(font: XmlElement | undefined): CellFont | undefined {
  return (
    font && {
      name: setting(font, 'name') ?? setting(font, 'rFont'),
      struck: child(font, 'strike') && isOn(setting(font, 'strike') ?? '1'),
      shift: SHIFTS[setting(font, 'vertAlign') ?? ''],
    }
  );
}

/** Leaves out the reading aids of Japanese text. */
function richText(item: XmlElement | undefined): CellContent {
  const own = unescaped(textOf(child(item, 't')));
  const runs = elements(item, 'r').map((run) => ({
    text: unescaped(textOf(child(run, 't'))),
    font: fontOf(child(run, 'rPr')),
  }));
  return runs.length ? [{ text: own }, ...runs] : own;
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

function valueOf(cell: XmlElement, { zip, strings, stringsPath, styles, from1904 }: Workbook): string {
  const { t: type = 'n', s: style = 0 } = cell.attributes;
  const { format = 'General', font } = styles[Number(style)] ?? {};
  const stored = textOf(child(cell, 'v'));
  if (type === 'inlineStr' && child(cell, 'is')) return cellText(richText(child(cell, 'is')), font);
  if (!stored) {
    // Programs that write formulas without calculating them leave no result.
    const formula = type === 'n' ? textOf(child(cell, 'f')) : '';
    if (formula) zip.formulas += 1;
    return formula && cellText(`=${formula}`);
  }
  if (type === 's') {
    if (strings[Number(stored)] === undefined) zip.damagedParts.add(stringsPath);
    return cellText(strings[Number(stored)] ?? '[damaged]', font);
  }
  if (type === 'b') return /^(1|true)$/i.test(stored) ? 'TRUE' : 'FALSE';
  if (type === 'd') return cellText(stored.replace(/T00:00:00(\.0+)?Z?$/, '').replace('T', ' '), font);
  return cellText(type === 'n' ? formatNumber(stored, format, from1904) : unescaped(stored), font);
}

async function readSheet(workbook: Workbook, path: string): Promise<{ sheet: Sheet; complete: boolean }> {
  const { zip } = workbook;
  const sheet = new Sheet();
  let [row, end] = [-1, 0];
  const { root, complete } = await zip.parse(path, (element, ancestors) => {
    if (element.name !== 'row' || ancestors.at(-1)?.name !== 'sheetData') return false;
    const cells = elements(element, 'c');
    let last = -1;
    const columns = cells.map(({ attributes }) => (last = attributes.r ? columnOf(attributes.r) : last + 1));
    const stated = Number(element.attributes.r) - 1;
    // Programs write a row in several pieces, or out of order. A wrong number must not overwrite another row.
    row = stated >= 0 ? stated : row + 1;
    if (columns.some((column) => sheet.has(row, column))) row = end;
    end = Math.max(end, row + 1);
    if (isOn(element.attributes.hidden)) sheet.hiddenRows.add(row);
    cells.forEach((cell, index) => sheet.set(row, columns[index]!, valueOf(cell, workbook)));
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
    const text = cellText(richText(child(comment, 'text'))).replace(/^\[[^\]]*\].*linkid=870924\s*\S*:/s, '');
    sheet.remarks.push(commentText('', text, cellText(comment.attributes.ref ?? '')));
  }
  return { sheet, complete };
}
