import { ByteReader } from '../../binary/byte-reader.js';
import { decodeCodePage } from '../../binary/code-page.js';

const CONTINUE = 0x3c;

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
    if (codePage) return decodeCodePage(this.data.bytes(length), codePage);
    if (!length && !this.data.remaining) return '';
    let flags = this.data.u8();
    let trailer = (flags & 8 ? 4 * this.data.u16() : 0) + (flags & 4 ? this.data.u32() : 0);
    const units = new Uint16Array(length);
    for (let index = 0; index < length; index += 1) {
      // Each piece says anew whether its characters take one byte or two.
      while (!this.data.remaining) {
        this.nextPiece();
        flags = this.data.u8();
      }
      units[index] = flags & 1 ? this.data.u16() : this.data.u8();
    }
    for (; trailer > this.data.remaining; this.nextPiece()) trailer -= this.data.remaining;
    this.data.skip(trailer);
    return new ByteReader(new Uint8Array(units.buffer)).utf16(length);
  }
}
