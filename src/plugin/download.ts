import { DiagnosticError, messageOf } from '../common/diagnostic.js';
import { LIMITS } from '../common/limits.js';
import { readBody } from '../common/read-body.js';
import { fetchOnOrigin, type Fetch } from './fetch-on-origin.js';
import { checkSize, isZip } from './plugin-files.js';

export type { Fetch };

export interface DownloadOptions {
  readonly fetch?: Fetch;
  readonly signal?: AbortSignal;
  /** Called for a reply with `Cache-Control: no-store`. */
  readonly onNoStore?: () => void;
}

export interface Download {
  /** Where the redirects ended. */
  readonly url: URL;
  readonly response: Response;
  readonly bytes: Uint8Array;
}

/** A URL as messages show it. Its query may hold a token. */
export function shownUrl(url: URL): string {
  return url.host ? `${url.protocol}//${url.host}${url.pathname}` : `The ${url.protocol} URL`;
}

/** Resolves for any status; only a success has bytes. A ZIP file may be as large as an archive, whatever `limit` is. */
export async function download(
  url: URL,
  limit: number,
  { fetch: hostFetch, onNoStore, ...init }: DownloadOptions & Pick<RequestInit, 'headers'>,
): Promise<Download> {
  const name = shownUrl(url);
  try {
    // `no-cache` asks the server whether a stored copy still holds, so that a reload sees edits.
    const request = { ...init, cache: 'no-cache' } as RequestInit;
    const response = await (hostFetch ? fetchOnOrigin(hostFetch, url, request, name) : fetch(url.href, request));
    if (!response.ok) response.body?.cancel().catch(() => {});
    else if (/\bno-store\b/i.test(response.headers.get('Cache-Control') ?? '')) onNoStore?.();
    const bytes = await readBody(response.ok ? response.body : null, (size, start) =>
      checkSize(name, size, isZip(start) ? LIMITS.archiveBytes : limit),
    );
    return { url: new URL(response.url || url), response, bytes };
  } catch (error) {
    if (error instanceof DiagnosticError) throw error;
    if (init.signal?.aborted) throw new DiagnosticError('load-stopped', `Loading ${name} was stopped.`);
    const { origin } = globalThis as { origin?: string };
    const advice = origin && origin !== url.origin ? `, and that the server allows ${origin} through CORS` : '';
    const cause = messageOf((error as Error | undefined)?.cause ?? error);
    throw new DiagnosticError(
      'network-error',
      `${name} could not be loaded (${cause}). Check the connection${advice}.`,
    );
  }
}

export function statusError(url: URL, { status }: Response): DiagnosticError {
  const [code, problem] =
    status === 404 || status === 410
      ? ['not-found', 'was not found']
      : status === 401 || status === 403
        ? ['not-authorized', 'needs a sign-in, or is not open to this user']
        : ['http-error', 'could not be loaded'];
  return new DiagnosticError(code, `${shownUrl(url)} ${problem} (HTTP ${status}).`);
}
