const ESCAPES = /(?:\\(?:x[89a-fA-F][\da-fA-F]|12[89]|1[3-9]\d|2\d\d))+|\\[^]/g;
const SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;
const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

/**
 * Keeps every string valid UTF-8. Escaped bytes that spell UTF-8 become that character, and any other byte above 127
 * becomes the character of its number, so that `[\128-\255]` is a range of characters.
 */
export function rewriteByteEscapes(literal: string): string {
  return literal.replace(ESCAPES, (run) =>
    run.length === 2
      ? run
      : run.replace(/\\(\w+)/g, (_, digits) => String.fromCharCode(Number(`0${digits}`))).replace(SEQUENCE, decode),
  );
}

function decode(sequence: string): string {
  try {
    return decoder.decode(Uint8Array.from(sequence, (byte) => byte.charCodeAt(0)));
  } catch {
    return sequence;
  }
}
