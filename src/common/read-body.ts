/**
 * A reply's or request's bytes, without ever holding more than is allowed.
 * `check` sees the size so far and the first bytes after each chunk, and throws to end the download.
 */
export async function readBody(
  body: ReadableStream<Uint8Array> | null,
  check: (size: number, start: readonly number[]) => void,
): Promise<Uint8Array<ArrayBuffer>> {
  const reader = body?.getReader();
  const chunks: Uint8Array[] = [];
  const start: number[] = [];
  let size = 0;
  try {
    for (let chunk; (chunk = (await reader?.read())?.value);) {
      chunks.push(chunk);
      start.push(...chunk.subarray(0, 4 - start.length));
      check((size += chunk.length), start);
    }
  } catch (error) {
    reader?.cancel().catch(() => {});
    throw error;
  }
  return joinBytes(chunks);
}

export function joinBytes(chunks: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}
