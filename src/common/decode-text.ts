/** Bytes 0x80 to 0x9F. Node 20's own Windows-1252 decoder reads them as control characters. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

/** Text as editors save it: UTF-8 or UTF-16, with or without a byte-order mark, else Windows-1252. Line ends stay. */
export function decodeText(bytes: Uint8Array): string {
  const declared = unicodeEncodingOf(bytes);
  try {
    return new TextDecoder(declared ?? 'utf-8', { fatal: declared === undefined }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252')
      .decode(bytes)
      .replace(/[\x80-\x9F]/g, (control) => WINDOWS_1252.charAt(control.charCodeAt(0) - 0x80));
  }
}

function unicodeEncodingOf(bytes: Uint8Array): string | undefined {
  const [first, second, third] = bytes;
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';

  // Without a mark, UTF-16 shows itself by the zero half of most Latin letters.
  const start = bytes.subarray(0, 200);
  const zeros = (parity: number): number => start.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (even === 0 && odd > start.length / 4) return 'utf-16le';
  if (odd === 0 && even > start.length / 4) return 'utf-16be';
  return undefined;
}
