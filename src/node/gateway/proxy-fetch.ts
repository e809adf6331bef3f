import { Agent, Pool, ProxyAgent, fetch, type RequestInit } from 'undici';
import { messageOf } from '../../common/diagnostic.js';
import type { Fetch } from '../../plugin/download.js';
import { withoutTimeouts } from './patient-fetch.js';
import type { ProxyChoice } from './proxy-settings.js';

/** A `fetch` that chooses the proxy anew for each origin, and so also after a redirect. Node 20's own knows no proxy. */
export function proxyFetch(proxyFor: ProxyChoice): Fetch {
  const agent = new Agent({
    factory(origin) {
      const proxy = proxyFor(new URL(origin));
      // Proxies usually allow a tunnel to port 443 only, so plain HTTP is forwarded.
      return proxy ? new ProxyAgent({ uri: proxy.href, proxyTunnel: false }) : new Pool(origin);
    },
  });
  const dispatcher = withoutTimeouts(() => agent);
  return async (url, init) => {
    try {
      return (await fetch(url, { ...(init as RequestInit), dispatcher })) as unknown as Response;
    } catch (error) {
      const proxy = proxyFor(new URL(url));
      if (!proxy || init?.signal?.aborted) throw error;
      const reason = `through the proxy ${proxy.host}: ${messageOf(rootCause(error))}`;
      throw Object.assign(new TypeError('fetch failed'), { cause: Object.assign(new Error(reason), { code: reason }) });
    }
  };
}

function rootCause(error: unknown): unknown {
  const { cause } = error as { cause?: unknown };
  return cause instanceof Error ? rootCause(cause) : error;
}
