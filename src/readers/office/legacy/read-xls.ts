import { ByteReader, readsToEnd } from '../../binary/byte-reader.js';
import type { Job } from '../../engine/engine.js';
import { ReadFailure } from '../../reading.js';
import type { Reading } from '../../reading.js';
import { Findings } from '../findings.js';
import { commentText } from '../sections.js';
import { BinaryWorkbook, booleanText, errorText, fontOf, rkNumber } from '../sheet/binary-cell.js';
import { cellText } from '../sheet/cell-text.js';
import { cellName, Sheet } from '../sheet/sheet.js';
import { BiffRecord } from './biff-record.js';
import { findFloating } from './floating-shapes.js';

/** Record types of [MS-XLS]. */
const RECORD = {
  formula: 0x06,
  end: 0x0a,
  note: 0x1c,
  date1904: 0x22,
  password: 0x2f,
  font: 0x31,
  codePage: 0x42,
  object: 0x5d,
  columns: 0x7d,
  sheet: 0x85,
  shortNumbers: 0xbd,
  richLabel: 0xd6,
  style: 0xe0,
  merged: 0xe5,
  drawing: 0xec,
  sharedStrings: 0xfc,
  sharedLabel: 0xfd,
  objectText: 0x1b6,
  link: 0x1b8,
  number: 0x203,
  label: 0x204,
  booleanOrError: 0x205,
  formulaText: 0x207,
  row: 0x208,
  shortNumber: 0x27e,
  format: 0x41e,
  begin: 0x809,
};
const CELLS = new Set([
  ...[RECORD.formula, RECORD.shortNumbers, RECORD.richLabel, RECORD.sharedLabel],
  ...[RECORD.number, RECORD.label, RECORD.booleanOrError, RECORD.shortNumber],
]);
const EXCEL_97 = 0x600;
const MACRO_MODULE = 6;
const WORKSHEET = 0x10;

class Workbook extends BinaryWorkbook {
  readonly sheets: { start: number; hidden: boolean; name: string }[] = [];
  /** Only before Excel 97, which brought Unicode. */
  codePage: number | undefined;

  take(record: BiffRecord): void {
    const { type, data } = record;
    if (type === RECORD.password) throw new ReadFailure('password');
    if (type === RECORD.begin) {
      this.codePage = data.u16() === EXCEL_97 ? undefined : 1252;
      // Scripts write one bare sheet, without a workbook around it.
      if (data.u16() === WORKSHEET) this.sheets.push({ start: 0, hidden: false, name: 'Sheet1' });
    } else if (type === RECORD.font) {
      const [flags, shift] = [data.skip(2).u16(), data.skip(4).u16()];
      const font = fontOf(flags, shift, record.string(data.skip(4).u8(), this.codePage));
      // No font has the number 4.
      if (this.fonts.push(font) === 4) this.fonts.push({});
    } else if (type === RECORD.codePage) this.codePage &&= data.u16();
    else if (type === RECORD.date1904) this.from1904 = data.u16() === 1;
    else if (type === RECORD.style) this.styles.push({ font: data.u16(), format: data.u16() });
    else if (type === RECORD.format) {
      this.formats.set(data.u16(), record.string(this.codePage ? data.u8() : data.u16(), this.codePage));
    } else if (type === RECORD.sheet) {
      const [start, hidden, kind] = [data.u32(), (data.u8() & 3) > 0, data.u8()];
      if (kind !== MACRO_MODULE) this.sheets.push({ start, hidden, name: record.string(data.u8(), this.codePage) });
    } else if (type === RECORD.sharedStrings) {
      const count = data.skip(4).u32();
      while (record.hasMore && this.strings.length < count) {
        if (!record.data.remaining) record.nextPiece();
        else {
          const { text, runs } = record.richString(record.data.u16());
          this.strings.push(this.richText(text, runs));
        }
      }
    }
  }
}

/** The `Workbook` stream of Excel 5 to 2003. `embedded` counts the files that lie beside it. */
export async function readXls(bytes: Uint8Array, embedded: number, job: Job): Promise<Reading> {
  /** Passes on the records from a beginning to its end, without those of the charts in between. */
  const readPart = (start: number, limit: number, taker: { take(record: BiffRecord): void }): Promise<boolean> =>
    readsToEnd(async () => {
      const stream = new ByteReader(bytes.subarray(0, limit), start);
      for (let count = 0, depth = 0; depth || !count; count += 1) {
        const record = new BiffRecord(stream);
        if (record.type === RECORD.begin) depth += 1;
        if (!depth) throw new RangeError('No part begins here.');
        if (depth === 1) taker.take(record);
        if (record.type === RECORD.end) depth -= 1;
        if (count % 4096 === 0) await job.progress(stream.position / bytes.length);
      }
    });

  const book = new Workbook();
  if (!(await readPart(0, bytes.length, book))) throw new ReadFailure('damaged');
  const starts = book.sheets.map(({ start }) => start).sort((a, b) => a - b);
  if (new Set(starts).size < starts.length) throw new ReadFailure('damaged');
  const ends = new Map(starts.map((start, index) => [start, starts[index + 1] ?? bytes.length]));
  const findings = Object.assign(new Findings(), { embedded });
  for (const { start, hidden, name } of book.sheets) {
    const reader = new SheetReader(book, findings);
    const complete = await readPart(start, ends.get(start)!, reader);
    findings.addSheet(reader.sheet.section(name, hidden, !complete));
  }
  return findings.finishSheets();
}

class SheetReader {
  readonly sheet = new Sheet();
  readonly #book: Workbook;
  readonly #findings: Findings;
  /** The texts of comments and text boxes, by the id of their object. */
  readonly #texts = new Map<number, string>();
  /** Formulas whose result is an empty text, which is also what scripts store that do not calculate. */
  readonly #blank: number[][] = [];
  #hasResults = false;
  #object = 0;
  #formulaCell: [row: number, column: number, style: number] = [0, 0, 0];

  constructor(book: Workbook, findings: Findings) {
    this.#book = book;
    this.#findings = findings;
  }

  take(record: BiffRecord): void {
    const { type, data } = record;
    const { sheet } = this;
    if (CELLS.has(type)) this.#cell(record, data.u16(), data.u16());
    else if (type === RECORD.formulaText) {
      const [row, column, style] = this.#formulaCell;
      sheet.set(row, column, this.#text(record, style));
    } else if (type === RECORD.row) {
      const row = data.u16();
      if (data.skip(10).u8() & 0x20) sheet.hiddenRows.add(row);
    } else if (type === RECORD.columns) {
      const [first, last] = [data.u16(), data.u16()];
      if (data.skip(4).u8() & 1) sheet.hideColumns(first, last);
    } else if (type === RECORD.merged) {
      data.list(data.u16(), () =>
        sheet.merged.push({ top: data.u16(), bottom: data.u16(), left: data.u16(), right: data.u16() }),
      );
    } else if (type === RECORD.link) {
      const [row, column] = [data.u16(), data.skip(2).u16()];
      // The address is the last of the record's texts that looks like one; a label may come before it.
      const texts = data.skip(2).utf16(data.remaining >> 1);
      sheet.link(row, column, texts.match(/(https?|mailto|ftp):[^\0]+/g)?.at(-1) ?? '');
    } else this.#remark(record);
  }

  #text(record: BiffRecord, style: number): string {
    return this.#book.text(record.string(record.data.u16(), this.#book.codePage), style);
  }

  #cell(record: BiffRecord, row: number, column: number): void {
    const { type, data } = record;
    const book = this.#book;
    const style = data.u16();
    const set = (text: string): void => this.sheet.set(row, column++, text);
    if (type === RECORD.sharedLabel) set(book.string(data.u32(), style));
    else if (type === RECORD.label || type === RECORD.richLabel) set(this.#text(record, style));
    else if (type === RECORD.number) set(book.number(data.f64(), style));
    else if (type === RECORD.booleanOrError) {
      const value = data.u8();
      set(data.u8() ? errorText(value) : booleanText(value));
    } else if (type === RECORD.formula) {
      const result = data.bytes(8);
      this.#formulaCell = [row, column, style];
      if (result[6] !== 0xff || result[7] !== 0xff) set(book.number(new ByteReader(result).f64(), style));
      else if (result[0] === 1) set(booleanText(result[2]!));
      else if (result[0] === 2) set(errorText(result[2]!));
      // An empty text is no result for a formula that has no "" in it, unless it comes from another formula.
      if (result[0] !== 3 || result[7] !== 0xff) this.#hasResults = true;
      else if (!String.fromCharCode(...data.bytes(Math.min(data.remaining, 2000))).includes('\x17\0'))
        this.#blank.push(this.#formulaCell);
    } else {
      set(book.number(rkNumber(data.u32()), style));
      while (type === RECORD.shortNumbers && data.remaining >= 6) {
        const next = data.u16();
        set(book.number(rkNumber(data.u32()), next));
      }
    }
  }

  #remark(record: BiffRecord): void {
    const { type, data } = record;
    const { remarks } = this.sheet;
    if (type === RECORD.object) this.#object = data.skip(6).u16();
    else if (type === RECORD.drawing) findFloating(data.bytes(data.remaining), this.#findings.drawn);
    else if (type === RECORD.objectText) {
      const length = data.skip(10).u16();
      if (length) record.nextPiece();
      this.#texts.set(this.#object, length ? cellText(record.string(length)) : '');
    } else if (type === RECORD.note) {
      const place = cellName(data.u16(), data.u16());
      const { codePage } = this.#book;
      if (codePage) remarks.push(commentText('', cellText(record.string(data.skip(2).remaining, codePage)), place));
      else {
        const id = data.skip(2).u16();
        remarks.push(commentText('', this.#texts.get(id) ?? '', place));
        this.#texts.delete(id);
      }
    } else if (type === RECORD.end) {
      for (const text of this.#texts.values()) remarks.push(text);
      if (this.#hasResults) return;
      for (const [row = 0, column = 0] of this.#blank) this.sheet.set(row, column, '[formula without a stored result]');
      this.#findings.formulas += this.#blank.length;
    }
  }
}
