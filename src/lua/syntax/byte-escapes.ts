const ESCAPES = /(?:\\(?:x[89a-f][\da-f]|12[89]|1[3-9]\d|2\d\d))+|\\[^]/gi;
const strict = new TextDecoder('utf-8', { fatal: true });

/**
 * Keeps every string valid UTF-8. Escaped bytes that spell UTF-8 stay, and any other byte above 127 becomes the
 * character of that number, so that `[\128-\255]` is a range of characters.
 */
export function rewriteByteEscapes(literal: string): string {
  return literal.replace(ESCAPES, (run) => {
    if (run.length === 2) return run;
    const escapes = run.split('\\').slice(1);
    const bytes = escapes.map((escape) => Number(`0${escape}`));
    try {
      strict.decode(new Uint8Array(bytes));
      return run;
    } catch {
      return bytes.map((byte) => String.fromCharCode(byte)).join('');
    }
  });
}
