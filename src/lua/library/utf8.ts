// Every string in the sandbox is valid UTF-8, so these need no checks.

export const isContinuation = (byte: number): boolean => (byte & 0xc0) === 0x80;

/** How many bytes the character has that starts with this one. */
export const widthOf = (lead: number): number => (lead < 0x80 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4);

export function codePointAt(bytes: Uint8Array, at: number): number {
  const lead = bytes[at]!;
  if (lead < 0x80) return lead;
  const width = widthOf(lead);
  let code = lead & (0xff >> (width + 1));
  for (let next = 1; next < width; next++) code = (code << 6) | (bytes[at + next]! & 0x3f);
  return code;
}

/** Gives the position after it. */
export function writeCodePoint(bytes: Uint8Array, at: number, code: number): number {
  const more = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  bytes[at++] = more ? (0xff80 >> more) | (code >> (6 * more)) : code;
  for (let left = more - 1; left >= 0; left--) bytes[at++] = 0x80 | ((code >> (6 * left)) & 0x3f);
  return at;
}

/** Where the character before this position starts. */
export function previousStart(bytes: Uint8Array, at: number): number {
  while (isContinuation(bytes[--at]!));
  return at;
}

export function countCharacters(bytes: Uint8Array, start: number, end: number): number {
  let count = 0;
  for (let at = start; at < end; at++) if (!isContinuation(bytes[at]!)) count++;
  return count;
}
