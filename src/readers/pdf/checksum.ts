/** The part of pdf.js's streams that tells how they were unpacked. */
export interface Stream {
  pos: number;
  /** The parts of a page that has several. */
  readonly streams?: readonly Stream[];
  /** Only in a deflated stream: the packed bytes, and how many of their bits were read ahead. */
  readonly str?: Stream;
  readonly codeSize?: number;
  getBytes(length?: number): Uint8Array;
  reset(): void;
}

const ADLER_MODULUS = 65521;

/** pdf.js skips a deflated stream's checksum, so one wrong bit could become another figure. A missing one passes. */
export function failsChecksum(stream: Stream): boolean {
  if (stream.streams) return stream.streams.some(failsChecksum);
  if (!stream.str || stream.codeSize === undefined) return false;
  const bytes = stream.getBytes();
  stream.reset();
  const { str: packed, codeSize } = stream;
  const { pos } = packed;
  packed.pos -= codeSize >> 3;
  const stated = packed.getBytes(4);
  packed.pos = pos;
  let [low, high] = [1, 0];
  for (let at = 0; at < bytes.length; at += 1) {
    low = (low + bytes[at]!) % ADLER_MODULUS;
    high = (high + low) % ADLER_MODULUS;
  }
  return stated.length === 4 && [high >> 8, high & 0xff, low >> 8, low & 0xff].some((byte, at) => byte !== stated[at]);
}
