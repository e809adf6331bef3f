import { ByteReader } from '../../binary/byte-reader.js';
import { decodeCodePage } from '../../binary/code-page.js';

const CONTINUE = 0x3c;
const NO_RUNS = new Uint8Array();

/** A record of an Excel 5 to 2003 workbook, with the records that continue it. */
export class BiffRecord {
  readonly type: number;
  /** The piece that is being read. */
  data: ByteReader;
  readonly #pieces: Uint8Array[] = [];
  #next = 0;

  constructor(stream: ByteReader) {
    this.type = stream.u16();
    this.data = new ByteReader(stream.bytes(stream.u16()));
    while (stream.remaining >= 4) {
      if (stream.u16() !== CONTINUE) {
        stream.position -= 2;
        break;
      }
      this.#pieces.push(stream.bytes(stream.u16()));
    }
  }

  get hasMore(): boolean {
    return this.data.remaining > 0 || this.#next < this.#pieces.length;
  }

  nextPiece(): void {
    const piece = this.#pieces[this.#next++];
    if (!piece) throw new RangeError('The record ends early.');
    this.data = new ByteReader(piece);
  }

  /** A string whose length has been read. Only workbooks from before Excel 97 have a code page. */
  string(length: number, codePage?: number): string {
    return codePage ? decodeCodePage(this.data.bytes(length), codePage) : this.richString(length).text;
  }

  /** A string of Excel 97, with the changes of font in it. */
  richString(length: number): { text: string; runs: Uint8Array } {
    if (!length && !this.data.remaining) return { text: '', runs: NO_RUNS };
    let flags = this.data.u8();
    const runs = flags & 8 ? new Uint8Array(4 * this.data.u16()) : NO_RUNS;
    let readingAid = flags & 4 ? this.data.u32() : 0;
    let text = '';
    while (text.length < length) {
      // Each piece says anew whether its characters take one byte or two.
      if (!this.data.remaining) {
        this.nextPiece();
        flags = this.data.u8();
      } else text += String.fromCharCode(flags & 1 ? this.data.u16() : this.data.u8());
    }
    for (let index = 0; index < runs.length; index += 1) {
      if (!this.data.remaining) this.nextPiece();
      runs[index] = this.data.u8();
    }
    for (; readingAid > this.data.remaining; this.nextPiece()) readingAid -= this.data.remaining;
    this.data.skip(readingAid);
    return { text, runs };
  }
}
