/** Bytes 0x80 to 0x9F. Node 20's own Windows-1252 decoder reads them as control characters. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

/** Text as editors save it: UTF-8 or UTF-16, with or without a byte-order mark, else Windows-1252. Line ends stay. */
export function decodeText(bytes: Uint8Array): string {
  const declared = unicodeEncodingOf(bytes);
  const text = new TextDecoder(declared ?? 'utf-8').decode(bytes);
  if (declared || isMostlyIntact(text) || isUtf8(bytes)) return text;
  return new TextDecoder('windows-1252')
    .decode(bytes)
    .replace(/[\x80-\x9F]/g, (control) => WINDOWS_1252.charAt(control.charCodeAt(0) - 0x80));
}

/** One stray byte in a UTF-8 file must not garble all its other accents. */
function isMostlyIntact(text: string): boolean {
  if (!text.includes('\uFFFD')) return true;
  let balance = 0;
  for (let index = 0; index < text.length; index += 1) {
    const code = text.charCodeAt(index);
    if (code > 0x7f) balance += code === 0xfffd ? -1 : 1;
  }
  return balance > 0;
}

export function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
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
