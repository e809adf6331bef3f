import { ByteReader } from '../binary/byte-reader.js';
import { checkSize } from '../size-limit.js';

/** What [MS-OXRTFCP] has the dictionary start with. */
const PRESET =
  '{\\rtf1\\ansi\\mac\\deff0\\deftab720{\\fonttbl;}{\\f0\\fnil \\froman \\fswiss \\fmodern \\fscript \\fdecor ' +
  'MS Sans SerifSymbolArialTimes New RomanCourier{\\colortbl\\red0\\green0\\blue0\r\n\\par \\pard\\plain\\f0\\fs20' +
  '\\b\\i\\u\\tab\\tx';
const WINDOW = 4096;
const UNCOMPRESSED = 0x414c454d;

/** Unpacks the RTF body of an Outlook message. */
export function decompressRtf(bytes: Uint8Array): Uint8Array {
  const reader = new ByteReader(bytes, 4);
  const [size, method] = [reader.u32(), reader.u32()];
  reader.skip(4);
  if (method === UNCOMPRESSED) return reader.bytes(reader.remaining);
  // Two bytes stand for at most 17.
  const end = PRESET.length + Math.min(size, 9 * bytes.length);
  checkSize(end);
  const output = new Uint8Array(end);
  let length = new TextEncoder().encodeInto(PRESET, output).written;
  for (let flags = 1; length < end && reader.remaining; flags >>= 1) {
    if (flags === 1) flags = reader.u8() | 0x100;
    if (flags & 1) {
      const reference = (reader.u8() << 8) | reader.u8();
      const distance = (length - (reference >> 4)) & (WINDOW - 1);
      if (!distance) break;
      for (let count = (reference & 15) + 2; count; count -= 1, length += 1)
        output[length] = output[length - distance] ?? 0;
    } else output[length++] = reader.u8();
  }
  return output.subarray(PRESET.length, length);
}
