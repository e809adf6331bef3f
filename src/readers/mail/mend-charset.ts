// postal-mime reads every character set that is wrongly named, or unknown to browsers, as Windows-1252.
import { isUtf8 } from '../../common/decode-text.js';
import { decodeCodePage } from '../binary/code-page.js';

const HIGH_BYTES = Array.from({ length: 128 }, (_, index) => 0x80 + index);
const BYTE_OF = new Map(HIGH_BYTES.map((byte) => [decodeCodePage(Uint8Array.of(byte), 1252), byte]));

/** Many programs send UTF-8 as "us-ascii" or "iso-8859-1". True Western text is next to never valid UTF-8 throughout. */
export function withUtf8Restored(text: string): string {
  let isRestorable = true;
  const restored = text.replace(/[^\0-\x7f]+/g, (run) => {
    if (!isRestorable) return run;
    const bytes = Uint8Array.from(run, (letter) => BYTE_OF.get(letter) ?? Math.min(letter.charCodeAt(0), 0xff));
    isRestorable = isUtf8(bytes);
    return new TextDecoder().decode(bytes);
  });
  return isRestorable ? restored : text;
}

/** Outlook and Exchange write UTF-7, which has all but plain letters in Base64 between `+` and `-`. */
export function decodeUtf7(text: string): string {
  return text.replace(/\+([A-Za-z\d+/]*)-?/g, (all, digits: string) => {
    if (!digits) return '+';
    if (digits.length < 3 || digits.length % 4 === 1) return all;
    return new TextDecoder('utf-16be').decode(Uint8Array.from(atob(digits), (byte) => byte.charCodeAt(0)));
  });
}
