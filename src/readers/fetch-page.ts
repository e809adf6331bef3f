import { messageOf } from '../common/diagnostic.js';
import { readBody } from '../common/read-body.js';
import type { RunOptions } from './engine/run-engine.js';
import type { PageFetcher } from './host-reader.js';
import { ReadFailure } from './reading.js';
import { checkSize } from './size-limit.js';

export interface FetchOptions extends RunOptions {
  readonly pageProxy?: string;
  readonly pageFetcher?: PageFetcher;
}

/** Submitting waits for the reader, so a server that has gone quiet must not hold it for ever. */
const SILENCE_SECONDS = 60;

/** What people type or paste as an address. Without a scheme it is `https`, and a path alone is on this site. */
export function pageAddress(typed: string): URL {
  const text = typed.trim().replace(/^<(.*)>$/, '$1');
  const hasScheme = /^[a-z][\w+.-]*:(?!\d+([/?#]|$))/i.test(text);
  try {
    const url = new URL(hasScheme || text.startsWith('/') ? text : `https://${text}`, globalThis.location?.href);
    if (/^https?:$/.test(url.protocol) && !url.username && !url.password && !url.host.includes('%')) return url;
  } catch {
    // Refused below, like any other text that is no address.
  }
  throw new ReadFailure('bad-url');
}

/** Fetches through the host's function, else through the proxy, else directly. `url` is where the redirects ended. */
export async function fetchPage(address: URL, options: FetchOptions): Promise<{ file: File; url: string }> {
  const { pageFetcher, pageProxy, onProgress } = options;
  const silence = new AbortController();
  const signal = AbortSignal.any([options.signal, silence.signal]);
  let timer: ReturnType<typeof setTimeout> | undefined;
  const heard = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => silence.abort(), SILENCE_SECONDS * 1000);
  };
  let answered = false;
  try {
    heard();
    const request = pageFetcher
      ? pageFetcher(address.href, { signal })
      : fetch(pageProxy ? proxied(pageProxy, address) : address, { signal, cache: 'no-cache' });
    // The host's function may ignore the signal.
    const aborted = new Promise<never>((_, reject) => signal.addEventListener('abort', reject));
    const response = await Promise.race([request, aborted]);
    answered = true;
    const isDirect = !pageFetcher && !pageProxy;
    if (!response.ok) throw new ReadFailure('status', await statusOf(response, isDirect));

    const length = Number(response.headers.get('Content-Length'));
    checkSize(length);
    const bytes = await readBody(response.body, (size) => {
      checkSize(size);
      heard();
      if (length >= size) onProgress(size / length);
    });
    const url = new URL((isDirect ? response.url : response.headers.get('X-Final-Url')) || address, address);
    const name = url.pathname.split('/').pop() || url.hostname;
    return { file: new File([bytes], name, { type: response.headers.get('Content-Type') ?? '' }), url: url.href };
  } catch (error) {
    options.signal.throwIfAborted();
    if (error instanceof ReadFailure) throw error;
    if (silence.signal.aborted) throw new ReadFailure('timeout', String(SILENCE_SECONDS));
    if (pageFetcher) throw new ReadFailure('host', messageOf(error));
    throw new ReadFailure(answered ? 'unreachable' : pageProxy ? 'proxy-unreachable' : directFailure(address));
  } finally {
    clearTimeout(timer);
    // Ends a download that was refused half way.
    silence.abort();
  }
}

function proxied(proxy: string, address: URL): URL {
  const url = new URL(proxy, globalThis.document?.baseURI);
  url.searchParams.set('url', address.href);
  return url;
}

/** A proxy says in a line of text, or in JSON, why it refuses an address. */
async function statusOf(response: Response, isDirect: boolean): Promise<string> {
  const type = response.headers.get('Content-Type') ?? '';
  let reason: unknown;
  if (!isDirect && /^text\/plain|json/.test(type)) {
    try {
      const text = new TextDecoder().decode(await readBody(response.body, checkSize));
      const { error, message } = type.includes('json') ? JSON.parse(text) : { error: text, message: '' };
      reason = error?.message ?? error ?? message;
    } catch {
      // The status alone will do.
    }
  }
  const line = typeof reason === 'string' ? reason.trim().replace(/\.$/, '') : '';
  return /^.{1,200}$/.test(line) ? `HTTP ${response.status}: ${line}` : `HTTP ${response.status}`;
}

/** Browsers do not tell a script why a request failed, so the cause is inferred. */
function directFailure(address: URL): 'unreachable' | 'insecure' | 'blocked' {
  const here = globalThis.location;
  if (!here || address.origin === here.origin || !navigator.onLine) return 'unreachable';
  return here.protocol === 'https:' && address.protocol === 'http:' ? 'insecure' : 'blocked';
}
