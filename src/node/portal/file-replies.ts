import { createHash } from 'node:crypto';
import { extname } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';

const TYPES: Readonly<Record<string, string>> = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.txt': 'text/plain; charset=utf-8',
  '.wasm': 'application/wasm',
};
const PACKED = /\.(zip|mwplugin|gz|png|jpe?g|gif|webp|avif)$/i;
const MAX_KEPT_BYTES = 32 * 1024 * 1024;

const COMPRESSORS: Readonly<Record<string, (bytes: Uint8Array) => Promise<Uint8Array>>> = {
  // The usual quality of 11 would keep the first user waiting for seconds.
  br: (bytes) => promisify(brotliCompress)(bytes, { params: { [constants.BROTLI_PARAM_QUALITY]: 6 } }),
  gzip: promisify(gzip),
};

export interface ServedFile {
  /** Its ending decides its type. Any other is sent as mere bytes, so that a script in an SVG file never runs. */
  readonly name: string;
  readonly content: Uint8Array | string;
  /** Its address changes with its content. */
  readonly isImmutable?: boolean;
}

/** Sends files compressed and with an ETag. It keeps what it has compressed. */
export class FileReplies {
  readonly #compressed = new Map<string, Uint8Array>();
  #size = 0;

  async answer({ headers: asked, method }: Request, { name, content, isImmutable }: ServedFile): Promise<Response> {
    const bytes = typeof content === 'string' ? Buffer.from(content) : content;
    const accepted = asked.get('Accept-Encoding') ?? '';
    const takes = (coding: string): boolean =>
      new RegExp(`\\b${coding}\\b(?!\\s*;\\s*q=0(\\.0*)?\\s*(,|$))`).test(accepted);
    const coding = PACKED.test(name) ? undefined : Object.keys(COMPRESSORS).find(takes);
    const tag = `"${createHash('sha256').update(bytes).digest('base64url').slice(0, 22)}${coding ?? ''}"`;
    const headers = {
      // Each is behind the sign-in, so no shared cache may keep it.
      'Cache-Control': isImmutable ? 'private, max-age=31536000, immutable' : 'private, no-cache',
      ETag: tag,
      Vary: 'Accept-Encoding',
    };
    if (asked.get('If-None-Match')?.includes(tag)) return new Response(null, { status: 304, headers });
    const body = coding ? await this.#compress(bytes, coding, tag) : bytes;
    return new Response(method === 'HEAD' ? null : (body as Uint8Array<ArrayBuffer>), {
      headers: {
        ...headers,
        ...(coding && { 'Content-Encoding': coding }),
        'Content-Length': String(body.length),
        'Content-Type': TYPES[extname(name)] ?? 'application/octet-stream',
      },
    });
  }

  async #compress(bytes: Uint8Array, coding: string, tag: string): Promise<Uint8Array> {
    const known = this.#compressed.get(tag);
    if (known) return known;
    const body = await COMPRESSORS[coding]!(bytes);
    if ((this.#size += body.length) > MAX_KEPT_BYTES) {
      this.#compressed.clear();
      this.#size = body.length;
    }
    this.#compressed.set(tag, body);
    return body;
  }
}
