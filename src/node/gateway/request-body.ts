import { MIMEType } from 'node:util';
import type * as z from 'zod/mini';
import { megabytes } from '../../common/limits.js';
import { readBody } from '../../common/read-body.js';
import type { Hold } from './bytes-in-flight.js';
import { Refusal } from './refusal.js';

const MAX_JSON_VALUES = 20_000;
const MAX_JSON_DEPTH = 100;
const MAX_FORM_PARTS = 20;
const MAX_PART_HEADER_BYTES = 4096;
const [QUOTE, BACKSLASH, COMMA, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = Buffer.from('"\\,[]{}');

export const invalidRequest = (message: string): Refusal => new Refusal(400, 'invalid-request', message);

/** Gives the function that lets a body grow to a size, or throws the refusal. */
export function sizeCheck(
  subject: 'request' | 'page',
  maxBytes: number,
  hold: Hold,
  signal: AbortSignal,
): (size: number) => void {
  return (size) => {
    // The hold has been released by then, and must not grow again.
    signal.throwIfAborted();
    if (size > maxBytes)
      throw new Refusal(413, 'too-large', `The ${subject} is larger than the limit of ${megabytes(maxBytes)}.`);
    hold.growTo(size);
  };
}

/** A request that states its length is refused before any of it is read. */
export function readRequestBody(
  request: Request,
  maxBytes: number,
  hold: Hold,
  signal: AbortSignal,
): Promise<Uint8Array<ArrayBuffer>> {
  const check = sizeCheck('request', maxBytes, hold, signal);
  check(Number(request.headers.get('Content-Length')) || 0);
  return readBody(request.body?.pipeThrough(new TransformStream(), { signal }) ?? null, check);
}

export function parseJsonBody(bytes: Uint8Array): unknown {
  checkJsonSize(bytes);
  try {
    return JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    throw invalidRequest('The request is not valid JSON.');
  }
}

/** Parsing costs by the number of values, not of bytes: 30 MB of `{},` would take seconds and a gigabyte. */
function checkJsonSize(bytes: Uint8Array): void {
  let [values, depth, isInString] = [0, 0, false];
  for (let index = 0; index < bytes.length; index += 1) {
    const byte = bytes[index];
    if (byte === QUOTE) isInString = !isInString;
    else if (isInString) index += byte === BACKSLASH ? 1 : 0;
    else if (byte === CLOSE_LIST || byte === CLOSE_OBJECT) depth -= 1;
    else if (byte === COMMA || byte === OPEN_LIST || byte === OPEN_OBJECT) {
      if (byte !== COMMA && ++depth > MAX_JSON_DEPTH) throw invalidRequest('The request is nested too deeply.');
      if (++values > MAX_JSON_VALUES)
        throw new Refusal(413, 'too-large', 'The request has too many messages or parts.');
    }
  }
}

/** The fields of a `multipart/form-data` body. */
export async function parseFormBody(bytes: Uint8Array<ArrayBuffer>, type: string): Promise<Record<string, unknown>> {
  checkFormSize(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), new MIMEType(type).params.get('boundary'));
  const form = await new Response(bytes, { headers: { 'Content-Type': type } }).formData().catch(() => {
    throw invalidRequest('The request is not a valid form.');
  });
  return Object.fromEntries(form);
}

/** Parsing costs by the number of parts and of their header lines. */
function checkFormSize(bytes: Buffer, boundary: string | null): void {
  if (!boundary) throw invalidRequest("The request's Content-Type has no boundary.");
  const mark = `--${boundary}`;
  for (let parts = 0, at = bytes.indexOf(mark); at >= 0; at = bytes.indexOf(mark, at + 1)) {
    const start = bytes.subarray(at, at + MAX_PART_HEADER_BYTES);
    if (parts++ > MAX_FORM_PARTS || (start.length === MAX_PART_HEADER_BYTES && !start.includes('\r\n\r\n')))
      throw invalidRequest('The form has too many parts, or a part with too long a header.');
  }
}

/** Each schema words its own errors, and the refusal adds the place. */
export function validated<T>(schema: z.ZodMiniType<T>, body: unknown): T {
  const { data, error } = schema.safeParse(body);
  if (!error) return data;
  const { path, message } = error.issues[0]!;
  const place = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`)).join('');
  throw invalidRequest(`${place.slice(1) || 'The request'} ${message}.`);
}
