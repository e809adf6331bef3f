import { DiagnosticError } from '../common/diagnostic.js';

export type Fetch = (url: string, init?: RequestInit) => Promise<Response>;

const REDIRECTS = [301, 302, 303, 307, 308];
const MOST_REDIRECTS = 20;

/**
 * Asks through a host's `fetch`, whose headers only the origin of `url` may see. Left to follow a redirect to another
 * origin, `fetch` drops `Authorization` but passes on any other header, such as an API key.
 */
export async function fetchOnOrigin(hostFetch: Fetch, url: URL, init: RequestInit, name: string): Promise<Response> {
  let target = url;
  for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
    if (target.origin !== url.origin) return fetch(target.href, init);
    const response = await hostFetch(target.href, { ...init, redirect: 'manual' });
    if (response.type === 'opaqueredirect') return followBlindly(hostFetch, target, init, name);
    const location = response.headers.get('Location');
    if (!location || !REDIRECTS.includes(response.status)) return response;
    response.body?.cancel().catch(() => {});
    target = new URL(location, target);
    if (!/^https?:$/.test(target.protocol)) throw new Error('it redirects to something other than http or https');
  }
  throw new Error('it redirects too often');
}

/** A browser hides where a redirect leads. It can hold a request to the page's origin, but to no other. */
async function followBlindly(hostFetch: Fetch, url: URL, init: RequestInit, name: string): Promise<Response> {
  const refusal = (problem: string): DiagnosticError =>
    new DiagnosticError(
      'redirect-refused',
      `${name} ${problem}. That is not followed, since the page's headers would go along. Sign in again, or use the final URL.`,
    );
  if (url.origin !== (globalThis as { origin?: string }).origin) throw refusal('redirects, perhaps to another origin');
  try {
    return await hostFetch(url.href, { ...init, mode: 'same-origin' });
  } catch (error) {
    throw init.signal?.aborted ? error : refusal('redirects to another origin');
  }
}
