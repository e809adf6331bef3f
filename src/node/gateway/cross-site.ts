import { httpUrl } from '../../enterprise/slots.js';
import { invalidOption } from './options.js';
import { Refusal } from './refusal.js';

export function parseOrigins(origins: readonly string[] = []): string[] {
  return origins.map((text) => {
    const url = httpUrl(text);
    if (url?.pathname === '/' && !url.host.includes('*')) return url.origin;
    throw invalidOption(`"${text}" is not an origin, such as https://portal.example.org.`);
  });
}

export function hostOf(request: Request): string {
  return request.headers.get('Host')?.toLowerCase() ?? new URL(request.url).host;
}

/** Refuses what another site's page makes a signed-in user's browser send. */
export function checkSameSite(request: Request, origins: readonly string[]): void {
  const site = request.headers.get('Sec-Fetch-Site');
  // Browsers send `Sec-Fetch-Site` only over HTTPS and to loopback.
  const from = request.headers.get('Origin') ?? request.headers.get('Referer');
  const page = httpUrl(from ?? '');
  if (page && origins.includes(page.origin)) return;
  if (site ? site === 'same-origin' || site === 'none' : from === null || page?.host === hostOf(request)) return;
  throw new Refusal(
    403,
    'cross-site',
    "The gateway refuses requests from other sites. If this page should use it, list the page's origin in its origins.",
  );
}

export function corsHeaders({ headers }: Request, origins: readonly string[]): Record<string, string> {
  const origin = headers.get('Origin');
  if (!origin || !origins.includes(origin)) return {};
  return {
    'Access-Control-Allow-Origin': origin,
    'Access-Control-Allow-Credentials': 'true',
    'Access-Control-Allow-Headers': headers.get('Access-Control-Request-Headers') ?? '',
    'Access-Control-Expose-Headers': 'Retry-After, X-Final-Url',
    'Access-Control-Max-Age': '600',
  };
}
