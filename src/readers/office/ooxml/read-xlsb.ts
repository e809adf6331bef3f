import { ByteReader, readsToEnd } from '../../binary/byte-reader.js';
import { ReadFailure } from '../../reading.js';
import type { Reading } from '../../reading.js';
import type { OfficePackage } from '../package.js';
import { commentText } from '../sections.js';
import { BinaryWorkbook, booleanText, errorText, fontOf, rkNumber } from '../sheet/binary-cell.js';
import { cellText } from '../sheet/cell-text.js';
import type { CellContent } from '../sheet/cell-text.js';
import { cellName, Sheet } from '../sheet/sheet.js';
import type { CellRange } from '../sheet/sheet.js';
import { Relations } from './relations.js';
import { addDrawings } from './sheet-drawings.js';

/** Record types of [MS-XLSB]. */
const RECORD = {
  row: 0,
  sharedString: 19,
  font: 43,
  format: 44,
  style: 47,
  columns: 60,
  endSheet: 130,
  endBook: 132,
  bookOptions: 153,
  sheet: 156,
  merged: 176,
  link: 494,
  beginCellStyles: 617,
  comment: 635,
  commentText: 637,
};
/** Types 12 to 18 are those from 1 to 7 without a column number. */
const SHORT_CELLS = 11;

function wideString(data: ByteReader): string {
  const length = data.u32();
  return length === 0xffffffff ? '' : data.utf16(length);
}

function richString(data: ByteReader, book: BinaryWorkbook): CellContent {
  const hasRuns = data.u8() & 1;
  return book.richText(wideString(data), data.bytes(hasRuns ? 4 * data.u32() : 0));
}

const rangeOf = (data: ByteReader): CellRange => ({
  top: data.u32(),
  bottom: data.u32(),
  left: data.u32(),
  right: data.u32(),
});

/** Tells whether the part could be read to its end. */
function eachRecord(
  zip: OfficePackage,
  path: string,
  take: (type: number, data: ByteReader) => void,
): Promise<boolean> {
  const { bytes, progress } = zip.unpack(path);
  const reader = new ByteReader(bytes);
  const variable = (): number => {
    let value = 0;
    for (let shift = 0, byte = 0x80; byte & 0x80 && shift < 28; shift += 7)
      value |= ((byte = reader.u8()) & 0x7f) << shift;
    return value;
  };
  return readsToEnd(async () => {
    for (let count = 0; reader.remaining || !count; count += 1) {
      take(variable(), new ByteReader(reader.bytes(variable())));
      if (count % 4096 === 0) await progress(reader.position / bytes.length);
    }
  });
}

/** Excel's binary workbook: the package of XLSX, with records in place of XML. */
export async function readXlsb(zip: OfficePackage, path: string): Promise<Reading> {
  const relations = await Relations.of(zip, path);
  const book = new BinaryWorkbook();
  const listed: { hidden: boolean; id: string; name: string }[] = [];
  let [inCellStyles, hasEnd] = [false, false];
  const take = (type: number, data: ByteReader): void => {
    if (type === RECORD.bookOptions) book.from1904 = !!(data.u8() & 1);
    else if (type === RECORD.sheet)
      listed.push({ hidden: data.u32() > 0, id: wideString(data.skip(4)), name: wideString(data) });
    else if (type === RECORD.endBook) hasEnd = true;
    else if (type === RECORD.sharedString) book.strings.push(richString(data, book));
    else if (type === RECORD.font)
      book.fonts.push(fontOf(data.skip(2).u16(), data.skip(2).u16(), wideString(data.skip(13))));
    else if (type === RECORD.format) book.formats.set(data.u16(), wideString(data));
    else if (type === RECORD.beginCellStyles) inCellStyles = true;
    else if (type === RECORD.style && inCellStyles) book.styles.push({ format: data.skip(2).u16(), font: data.u16() });
  };
  await eachRecord(zip, path, take);
  if (!hasEnd) throw new ReadFailure('damaged');
  for (const part of [...relations.paths('styles'), ...relations.paths('sharedStrings')]) {
    if (zip.has(part) && !(await eachRecord(zip, part, take))) zip.damagedParts.add(part);
  }

  for (const { hidden, id, name } of listed) {
    if (!id) continue;
    const { sheet, complete } = await readSheet(zip, book, relations.target(id) ?? '');
    zip.addSheet(sheet.section(name, hidden, !complete));
  }
  return zip.finishSheets();
}

async function readSheet(
  zip: OfficePackage,
  book: BinaryWorkbook,
  path: string,
): Promise<{ sheet: Sheet; complete: boolean }> {
  const sheet = new Sheet();
  const relations = await Relations.of(zip, path);
  let [row, column, complete] = [0, 0, false];
  await eachRecord(zip, path, (type, data) => {
    if (type === RECORD.row) {
      [row, column] = [data.u32(), -1];
      if (data.skip(7).u8() & 0x10) sheet.hiddenRows.add(row);
    } else if (type < RECORD.sharedString || type === 62) {
      const isShort = type > SHORT_CELLS && type < RECORD.sharedString;
      column = isShort ? column + 1 : data.u32();
      sheet.set(row, column, valueOf(isShort ? type - SHORT_CELLS : type, data, book));
    } else if (type === RECORD.columns) {
      const [first, last] = [data.u32(), data.u32()];
      if (data.skip(8).u8() & 1) sheet.hideColumns(first, last);
    } else if (type === RECORD.merged) sheet.merged.push(rangeOf(data));
    else if (type === RECORD.link) {
      const { top, left } = rangeOf(data);
      sheet.link(top, left, relations.target(wideString(data)) ?? '');
    } else if (type === RECORD.endSheet) complete = true;
  });
  await addDrawings(sheet, zip, relations);
  for (const part of relations.paths('comments')) {
    let place = '';
    const isWhole = await eachRecord(zip, part, (type, data) => {
      if (type === RECORD.comment) place = cellName(data.skip(4).u32(), data.skip(4).u32());
      if (type === RECORD.commentText) sheet.remarks.push(commentText('', cellText(wideString(data.skip(1))), place));
    });
    if (!isWhole) zip.damagedParts.add(part);
  }
  return { sheet, complete };
}

/** Where two types stand together, the second is a formula's result. */
function valueOf(type: number, data: ByteReader, book: BinaryWorkbook): string {
  const style = data.u32() & 0xffffff;
  if (type === 2) return book.number(rkNumber(data.u32()), style);
  if (type === 3 || type === 11) return errorText(data.u8());
  if (type === 4 || type === 10) return booleanText(data.u8());
  if (type === 5 || type === 9) return book.number(data.f64(), style);
  if (type === 6 || type === 8) return book.text(wideString(data), style);
  if (type === 62) return book.text(richString(data, book), style);
  return type === 7 ? book.string(data.u32(), style) : '';
}
