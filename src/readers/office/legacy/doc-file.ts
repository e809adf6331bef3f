import { ByteReader } from '../../binary/byte-reader.js';
import { decodeCodePage } from '../../binary/code-page.js';
import type { Storage } from '../../binary/compound-file.js';
import { ReadFailure } from '../../reading.js';
import { checkSize } from '../../size-limit.js';

/** Where the file's header lists the structures of [MS-DOC]. */
export const TABLE = {
  styles: 1,
  footnoteMarks: 2,
  footnotes: 3,
  commentMarks: 4,
  comments: 5,
  headers: 11,
  runs: 12,
  paragraphs: 13,
  fonts: 15,
  pieces: 33,
  commentAuthors: 36,
  shapes: 40,
  endnoteMarks: 46,
  endnotes: 47,
  drawings: 50,
  textBoxes: 56,
  headerTextBoxes: 58,
  lists: 73,
  listUses: 74,
};

/** The operands of formatting instructions ("sprms"), by their code. */
export type Properties = ReadonlyMap<number, Uint8Array>;

/** Formatting, and the offset in the file at which it ends. */
interface Stretch {
  readonly end: number;
  readonly properties: Properties;
}

interface Piece {
  readonly start: number;
  readonly end: number;
  readonly offset: number;
  readonly width: number;
  readonly changes: Properties;
}

export const PARAGRAPH_STYLE = 0x4600;
export const TABLE_CELLS = 0xd608;
const PROPERTIES_ELSEWHERE = 0x6646;
const OPERAND_BYTES = [1, 1, 2, 4, 2, 2, 0, 3];
/** A quickly saved file notes single changes in the piece itself, under these short codes. */
const SHORT_CODES: Partial<Record<number, number>> = { 0x18: 0x2416, 0x19: 0x2417, 0x41: 0x0800, 0x55: 0x0835, 0x56: 0x0836, 0x57: 0x0837, 0x5c: 0x083c }; // prettier-ignore
const WORD_97 = 0xc0;
const PAGE_BYTES = 512;

export function propertiesOf(bytes: Uint8Array): Map<number, Uint8Array> {
  const properties = new Map<number, Uint8Array>();
  for (const reader = new ByteReader(bytes); reader.remaining > 2;) {
    const code = reader.u16();
    const size = OPERAND_BYTES[code >> 13] || (code === TABLE_CELLS ? reader.u16() - 1 : reader.u8());
    properties.set(code, reader.bytes(Math.min(size, reader.remaining)));
  }
  return properties;
}

export function numberOf(properties: Properties, code: number): number | undefined {
  return properties.get(code)?.reduceRight((number, byte) => number * 256 + byte, 0);
}

function firstEndingAfter<Item extends { end: number }>(items: readonly Item[], position: number): Item | undefined {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (items[middle]!.end > position) high = middle;
    else low = middle + 1;
  }
  return items[low];
}

/** The characters of a Word 97–2003 file and their formatting. */
export class DocFile {
  /** The body, then the footnotes, headers and other stories. */
  readonly text: string;
  /** Pictures, the states of form fields, and long formatting. */
  readonly data: Uint8Array;
  readonly #main: Uint8Array;
  readonly #tables: Uint8Array;
  readonly #pieces: Piece[];
  readonly #runs: Stretch[];
  readonly #paragraphs: Stretch[];

  constructor({ streams }: Storage) {
    const required = (name: string): Uint8Array => {
      if (!streams.has(name)) throw new ReadFailure('damaged');
      return streams.get(name)!();
    };
    const main = (this.#main = required('worddocument'));
    const header = new ByteReader(main, 2);
    const [version, flags] = [header.u16(), header.skip(6).u16()];
    if (flags & 0x100) throw new ReadFailure('password');
    if (version < WORD_97) throw new ReadFailure('old-office', '.doc');
    this.#tables = required(flags & 0x200 ? '1table' : '0table');
    this.data = streams.get('data')?.() ?? new Uint8Array();
    this.#pieces = this.#readPieces();
    checkSize(this.#pieces.at(-1)!.end);
    const texts = this.#pieces.map(({ start, end, offset, width }) => {
      const reader = new ByteReader(main, offset);
      return width === 2 ? reader.utf16(end - start) : decodeCodePage(reader.bytes(end - start), 1252);
    });
    this.text = texts.join('');
    this.#runs = this.#readStretches(TABLE.runs, 1, (page) => propertiesOf(page.bytes(page.u8())));
    this.#paragraphs = this.#readStretches(TABLE.paragraphs, 13, (page) => this.#paragraphProperties(page));
  }

  /** The lengths of the body, footnotes, headers, macros, comments, endnotes, text boxes, and those of headers. */
  get storyLengths(): number[] {
    const reader = new ByteReader(this.#main, 0x4c);
    return reader.list(8, () => reader.u32());
  }

  /** Some structures run on past the length that the header gives. */
  table(index: number, runsOn = false): ByteReader {
    const header = new ByteReader(this.#main, 0x9a + 8 * index);
    const [offset, length] = [header.u32(), header.u32()];
    if (!length) return new ByteReader(new Uint8Array());
    return new ByteReader(runsOn ? this.#tables.subarray(offset) : new ByteReader(this.#tables, offset).bytes(length));
  }

  /** The positions of a table that holds n + 1 of them and then n entries. */
  positions(index: number, entryBytes: number): number[] {
    const reader = this.table(index);
    return reader.list(Math.floor((reader.remaining + entryBytes) / (4 + entryBytes)), () => reader.u32());
  }

  /** One field of each entry of such a table. */
  entries(index: number, entryBytes: number, read: (entry: ByteReader) => number): number[] {
    const count = Math.max(this.positions(index, entryBytes).length - 1, 0);
    const reader = this.table(index).skip(count && 4 * (count + 1));
    return reader.list(count, () => read(new ByteReader(reader.bytes(entryBytes))));
  }

  /** The formatting of a character, and the position up to which it holds. */
  runAt(position: number): Stretch {
    return this.#stretchAt(this.#runs, position);
  }

  /** The formatting of the paragraph whose mark stands here. */
  paragraphAt(position: number): Properties {
    return this.#stretchAt(this.#paragraphs, position).properties;
  }

  #stretchAt(stretches: readonly Stretch[], position: number): Stretch {
    const { start, end, offset, width, changes } = firstEndingAfter(this.#pieces, position)!;
    const stretch = firstEndingAfter(stretches, offset + (position - start) * width);
    return {
      end: stretch ? Math.min(end, start + Math.ceil((stretch.end - offset) / width)) : end,
      properties: stretch && !changes.size ? stretch.properties : new Map([...(stretch?.properties ?? []), ...changes]),
    };
  }

  #readPieces(): Piece[] {
    const reader = this.table(TABLE.pieces);
    const changeSets: Properties[] = [];
    while (reader.u8() === 1) changeSets.push(propertiesOf(reader.bytes(reader.u16())));
    const count = Math.floor((reader.u32() - 4) / 12);
    const positions = reader.list(count + 1, () => reader.u32());
    if (count < 1 || positions[0]) throw new ReadFailure('damaged');
    return positions.slice(1).map((end, index) => {
      const [place, change] = [reader.skip(2).u32(), reader.u16()];
      const width = place & 0x40000000 ? 1 : 2;
      const code = SHORT_CODES[(change & 0xff) >> 1];
      const changes = change & 1 ? changeSets[change >> 1] : new Map(code ? [[code, Uint8Array.of(change >> 8)]] : []);
      if (!changes) throw new ReadFailure('damaged');
      return { start: positions[index]!, end, offset: width === 1 ? (place & 0x3fffffff) / 2 : place, width, changes };
    });
  }

  #readStretches(index: number, entryBytes: number, read: (page: ByteReader) => Properties): Stretch[] {
    return [...new Set(this.entries(index, 4, (entry) => entry.u32() & 0x3fffff))].flatMap((number) => {
      const page = new ByteReader(this.#main, number * PAGE_BYTES).bytes(PAGE_BYTES);
      const reader = new ByteReader(page, 4);
      const ends = reader.list(page.at(-1)!, () => reader.u32());
      return ends.map((end) => {
        const at = 2 * reader.bytes(entryBytes)[0]!;
        return { end, properties: at ? read(new ByteReader(page, at)) : new Map() };
      });
    });
  }

  #paragraphProperties(page: ByteReader): Properties {
    const words = page.u8();
    const bytes = page.bytes(words ? 2 * words - 1 : 2 * page.u8());
    const own = propertiesOf(bytes.subarray(2)).set(PARAGRAPH_STYLE, bytes.subarray(0, 2));
    const elsewhere = numberOf(own, PROPERTIES_ELSEWHERE);
    if (elsewhere === undefined) return own;
    const reader = new ByteReader(this.data, elsewhere);
    return new Map([...own, ...propertiesOf(reader.bytes(reader.u16()))]);
  }
}
