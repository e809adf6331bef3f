import { httpUrl } from '../../enterprise/slots.js';
import type { Hold } from './bytes-in-flight.js';
import { startDeadline } from './deadline.js';
import type { GatewayLimits } from './options.js';
import type { PageHosts } from './page-hosts.js';
import { readPage, requestPage } from './page-request.js';
import { Refusal } from './refusal.js';
import { sizeCheck } from './request-body.js';

const MAX_REDIRECTS = 10;
const REDIRECTS = [301, 302, 303, 307, 308];

/** Fetches the page that `?url=` names, for the web reader. */
export async function answerPage(
  request: Request,
  hosts: PageHosts,
  limits: GatewayLimits,
  hold: Hold,
): Promise<Response> {
  if (!hosts.enabled) throw new Refusal(403, 'pages-off', 'This gateway does not fetch pages: no host is allowed.');
  const url = pageUrl(new URL(request.url).searchParams.get('url') ?? '');
  const late = new Refusal(504, 'timed-out', `The page did not arrive within ${limits.pageSeconds} seconds.`);
  const { signal, end } = startDeadline(request, limits.pageSeconds, late);
  // A lookup cannot be aborted, only left behind.
  const aborted = new Promise<never>((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)));
  const check = sizeCheck('page', limits.pageBytes, hold, signal);
  try {
    return await Promise.race([aborted, follow(url, hosts, check, signal)]);
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw new Refusal(502, 'page-failed', `The page could not be loaded (${(error as NodeJS.ErrnoException).code}).`);
  } finally {
    end();
    hold.release();
  }
}

async function follow(
  first: URL,
  hosts: PageHosts,
  check: (size: number) => void,
  signal: AbortSignal,
): Promise<Response> {
  for (let url = first, redirects = 0; redirects <= MAX_REDIRECTS; redirects += 1) {
    const addresses = await hosts.addressesOf(url);
    signal.throwIfAborted();
    const reply = await requestPage(url, addresses, signal);
    const { statusCode = 0, headers } = reply;
    if (statusCode >= 200 && statusCode < 300) {
      return new Response(await readPage(reply, check), {
        headers: {
          'Content-Type': inertType(headers['content-type']),
          'Content-Disposition': 'attachment',
          'X-Final-Url': url.href,
        },
      });
    }
    reply.destroy();
    if (!REDIRECTS.includes(statusCode) || !headers.location) {
      throw new Refusal(502, 'page-failed', `${url.host} answered with HTTP ${statusCode}.`);
    }
    // Node reads a header's bytes as Latin-1, and servers write UTF-8.
    url = pageUrl(Buffer.from(headers.location, 'latin1').toString(), url.href);
  }
  throw new Refusal(502, 'page-failed', `The page redirects more than ${MAX_REDIRECTS} times.`);
}

function pageUrl(text: string, base?: string): URL {
  const url = httpUrl(text, base);
  if (url && !url.username && !url.password) return url;
  throw new Refusal(400, 'invalid-url', 'Only http and https addresses without a password can be fetched.');
}

/** Under its own type, a foreign script or style sheet would pass the portal's `'self'` policy. */
function inertType(header = ''): string {
  const type = /^\s*([\w.+-]+\/[\w.+-]+)/.exec(header)?.[1]?.toLowerCase() ?? 'application/octet-stream';
  const charset = /;\s*charset="?([\w.:-]+)/i.exec(header)?.[1];
  return (/script|css|wasm|multipart/.test(type) ? 'text/plain' : type) + (charset ? `; charset=${charset}` : '');
}
