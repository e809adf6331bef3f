const utf16 = new TextDecoder('utf-16le', { ignoreBOM: true });

/** Reads little-endian values one after another. Reading past the end throws a `RangeError`. */
export class ByteReader {
  readonly #bytes: Uint8Array;

  constructor(
    bytes: Uint8Array,
    public position = 0,
  ) {
    this.#bytes = bytes;
  }

  get remaining(): number {
    return this.#bytes.length - this.position;
  }

  skip(count: number): this {
    if (count < 0 || count > this.remaining) throw new RangeError('The data ends early.');
    this.position += count;
    return this;
  }

  bytes(count: number): Uint8Array {
    return this.#bytes.subarray(this.position, this.skip(count).position);
  }

  u8(): number {
    return this.#bytes[this.skip(1).position - 1]!;
  }

  u16(): number {
    return this.u8() | (this.u8() << 8);
  }

  i16(): number {
    return (this.u16() << 16) >> 16;
  }

  u32(): number {
    return this.u16() + this.u16() * 0x10000;
  }

  f64(): number {
    const { buffer, byteOffset } = this.bytes(8);
    return new DataView(buffer, byteOffset).getFloat64(0, true);
  }

  utf16(length: number): string {
    return utf16.decode(this.bytes(2 * length));
  }

  /** The caller's `read`, `count` times. A count that the remaining bytes cannot hold is refused at once. */
  list<Item>(count: number, read: () => Item): Item[] {
    if (count > this.remaining) throw new RangeError('The data ends early.');
    return Array.from({ length: count }, read);
  }
}

/** Runs a parser, and tells whether the data lasted. What it has collected until then stands. */
export async function readsToEnd(parse: () => unknown): Promise<boolean> {
  try {
    await parse();
    return true;
  } catch (error) {
    if (error instanceof RangeError) return false;
    throw error;
  }
}
