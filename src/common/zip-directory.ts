import { DiagnosticError } from './diagnostic.js';

export interface ZipEntry {
  readonly name: string;
  readonly encrypted: boolean;
  readonly method: number;
  readonly checksum: number;
  /** What the archive claims. */
  readonly size: number;
  readonly packed: Uint8Array;
}

const END_RECORD = 0x06054b50;
const ZIP64_LOCATOR = 0x07064b50;
const DIRECTORY_HEADER = 0x02014b50;
const ZIP64_FIELD = 0x0001;
const UNICODE_PATH_FIELD = 0x7075;
const IN_ZIP64 = 0xffffffff;

/** Bytes 0x80 to 0xA5, the letters that code pages 437 and 850 share. Windows Explorer writes names in those. */
const DOS_LETTERS = 'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑ';
const DOS_SHARP_S = 0xe1;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, value) => {
  for (let bit = 0; bit < 8; bit += 1) value = value & 1 ? 0xedb88320 ^ (value >>> 1) : value >>> 1;
  return value;
});

/** An entry's checksum. `before` is that of the bytes that came before. */
export function crc32(bytes: Uint8Array, before = 0): number {
  let crc = ~before;
  for (let index = 0; index < bytes.length; index += 1) crc = CRC_TABLE[(crc ^ bytes[index]!) & 0xff]! ^ (crc >>> 8);
  return ~crc >>> 0;
}

export function brokenArchive(reason: string): DiagnosticError {
  return new DiagnosticError('broken-archive', `The archive cannot be read: ${reason}.`);
}

/** The central directory is the only part of a ZIP file that every packer fills in completely. */
export function readZipDirectory(bytes: Uint8Array, maxEntries: number): ZipEntry[] {
  try {
    return readEntries(bytes, new DataView(bytes.buffer, bytes.byteOffset, bytes.length), maxEntries);
  } catch (error) {
    throw error instanceof RangeError ? brokenArchive('it is damaged') : error;
  }
}

function readEntries(bytes: Uint8Array, view: DataView, maxEntries: number): ZipEntry[] {
  const u16 = (at: number): number => view.getUint16(at, true);
  const u32 = (at: number): number => view.getUint32(at, true);
  const u64 = (at: number): number => Number(view.getBigUint64(at, true));

  let end = bytes.length - 22;
  while (end >= 0 && u32(end) !== END_RECORD) end -= 1;
  if (end < 0) throw brokenArchive('it is not a ZIP file, or it is cut short');
  const end64 = end >= 20 && u32(end - 20) === ZIP64_LOCATOR ? u64(end - 12) : undefined;
  const count = end64 === undefined ? u16(end + 10) : u64(end64 + 32);
  if (count > maxEntries) {
    const limit = maxEntries.toLocaleString('en');
    throw new DiagnosticError('too-large', `The archive has more entries than the limit of ${limit}.`);
  }

  let header = end64 === undefined ? u32(end + 16) : u64(end64 + 48);
  return Array.from({ length: count }, (): ZipEntry => {
    const at = header;
    if (u32(at) !== DIRECTORY_HEADER) throw brokenArchive('it is damaged');
    const nameEnd = at + 46 + u16(at + 28);
    const fieldsEnd = nameEnd + u16(at + 30);
    header = fieldsEnd + u16(at + 32);

    let name = bytes.subarray(at + 46, nameEnd);
    let wideAt = -8;
    for (let field = nameEnd; field + 4 <= fieldsEnd; field += 4 + u16(field + 2)) {
      if (u16(field) === ZIP64_FIELD) wideAt = field - 4;
      if (u16(field) === UNICODE_PATH_FIELD) name = bytes.subarray(field + 9, field + 4 + u16(field + 2));
    }
    const wide = (value: number): number => (value === IN_ZIP64 ? u64((wideAt += 8)) : value);
    const [size, packedSize, local] = [wide(u32(at + 24)), wide(u32(at + 20)), wide(u32(at + 42))];
    const start = local + 30 + u16(local + 26) + u16(local + 28);
    return {
      name: decodeName(name),
      encrypted: (u16(at + 8) & 1) === 1,
      method: u16(at + 10),
      checksum: u32(at + 16),
      size,
      packed: bytes.subarray(start, start + packedSize),
    };
  });
}

/** macOS writes UTF-8 without setting the flag that says so. */
function decodeName(bytes: Uint8Array): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    const letter = (byte: number): string => (byte === DOS_SHARP_S ? 'ß' : (DOS_LETTERS[byte - 0x80] ?? '\uFFFD'));
    return Array.from(bytes, (byte) => (byte < 0x80 ? String.fromCharCode(byte) : letter(byte))).join('');
  }
}
