import { decodeText, isUtf8 } from '../../common/decode-text.js';
import type { Reading } from '../reading.js';
import { decodeAs, guessEncoding } from './guess-encoding.js';

const count = (text: string, pattern: RegExp): number => text.length - text.replace(pattern, '').length;

/**
 * Unicode shows itself, and wins over a declaration: servers and editors often declare what is no longer true.
 * Other bytes are read in the first declared character set that fits, or else in the likeliest one.
 */
export function decodeDocument(
  bytes: Uint8Array,
  declared: readonly (string | undefined)[],
  language?: string,
): Reading {
  const wide = decodeWide(bytes);
  if (wide !== undefined) return withLosses(wide);

  const utf8 = new TextDecoder().decode(bytes);
  // eslint-disable-next-line no-control-regex -- Japanese mail switches character sets with escape sequences
  if (/\x1b\$[B@]/.test(utf8)) return withLosses(new TextDecoder('iso-2022-jp').decode(bytes));
  if (!utf8.includes('\uFFFD') || isUtf8(bytes)) return { text: utf8, notices: [] };
  // A file that was cut in the middle of a character, or that holds a few stray bytes, is still UTF-8.
  if (count(utf8, /[^\0-\x7f\uFFFD]/g) > 2 * count(utf8, /\uFFFD/g)) return withLosses(utf8);

  for (const label of declared) {
    const text = label && !/^utf|ascii/i.test(label) ? decodeAs(label, bytes) : undefined;
    if (text !== undefined) return withLosses(text);
  }
  const encoding = guessEncoding(bytes, language);
  const { text, notices } = withLosses(decodeAs(encoding, bytes)!);
  if (encoding === 'windows-1252') return { text, notices };
  return { text, notices: [{ code: 'guessed-encoding', detail: encoding }, ...notices] };
}

function withLosses(text: string): Reading {
  const lost = count(text, /\uFFFD/g);
  return { text, notices: lost ? [{ code: 'lost-characters', detail: String(lost) }] : [] };
}

/** UTF-16 and UTF-32, or `undefined` for text of single bytes. */
function decodeWide(bytes: Uint8Array): string | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const mark = bytes.length < 4 ? 0 : view.getUint32(0);
  if (mark === 0xfffe0000 || mark === 0x0000feff) {
    return Array.from({ length: (bytes.length >> 2) - 1 }, (_, index) => {
      const point = view.getUint32(4 + 4 * index, mark !== 0xfeff);
      return String.fromCodePoint(point > 0x10ffff ? 0xfffd : point);
    }).join('');
  }
  if (mark >>> 16 === 0xfffe || mark >>> 16 === 0xfeff) return decodeText(bytes);

  // Without a mark, UTF-16 shows in the zero halves of spaces, digits and line ends, which all fall on one side.
  const zeros = [0, 0];
  const start = bytes.subarray(0, 4096);
  start.forEach((byte, index) => byte || zeros[index % 2]!++);
  const [even = 0, odd = 0] = zeros;
  if (Math.max(even, odd) < Math.max(2, start.length / 20, 10 * Math.min(even, odd))) return undefined;
  return new TextDecoder(odd > even ? 'utf-16le' : 'utf-16be').decode(bytes);
}
