import { DiagnosticError, diagnosticOf } from '../../common/diagnostic.js';
import type { GatewayReply } from '../../enterprise/gateway-reply.js';
import { answerChat } from './chat-route.js';
import { checkSameSite, corsHeaders, parseOrigins } from './cross-site.js';
import { LiveConfiguration } from './live-configuration.js';
import { limitsOf, reportToConsole, type GatewayOptions } from './options.js';
import { PageHosts } from './page-hosts.js';
import { answerPage } from './page-route.js';
import { Refusal } from './refusal.js';

/** Answers `…/config`, `…/chat/completions` and `…/page`, under whatever path it is mounted. */
export type Gateway = (request: Request) => Promise<Response>;

/** No reply is stored, embedded by another site, or run as a page of the portal. */
const GUARDS = {
  'Cache-Control': 'no-store, no-transform',
  'Content-Security-Policy': "sandbox; default-src 'none'; frame-ancestors 'none'",
  'Cross-Origin-Resource-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
};

/** A handler cannot tell who reaches it, so it needs `authorize` or `allowAnonymous`. */
export function createGateway(options: GatewayOptions): Gateway {
  return assembleGateway(options).gateway;
}

export function assembleGateway(options: GatewayOptions = {}): { gateway: Gateway; live: LiveConfiguration } {
  const { authorize, allowAnonymous, report = reportToConsole } = options;
  if (typeof authorize !== 'function' && allowAnonymous !== true) {
    throw new DiagnosticError(
      'unprotected-gateway',
      'Whoever reaches this gateway could use your API keys. Give it an authorize hook, or allow anonymous use explicitly.',
    );
  }
  const limits = limitsOf(options);
  const origins = parseOrigins(options.origins);
  const pageHosts = new PageHosts(options.pageHosts, options.resolveHost);
  const live = new LiveConfiguration(options, report);

  const describe: Gateway = async () => {
    const { configuration, policy, faulty } = await live.current();
    return Response.json({ configuration, policy, faulty, fetchesPages: pageHosts.enabled } satisfies GatewayReply);
  };
  const chat: Gateway = async (request) => {
    const { connections, policy } = await live.current();
    if (!policy.isIncomplete) return answerChat(request, connections, limits, report);
    throw new Refusal(503, 'configuration-missing', "The organisation's configuration has not loaded yet.");
  };
  const routes: [method: string, ending: string, answer: Gateway][] = [
    ['GET', '/config', describe],
    ['POST', '/chat/completions', chat],
    ['GET', '/page', (request) => answerPage(request, pageHosts, limits)],
  ];

  const route: Gateway = async (request) => {
    checkSameSite(request, origins);
    // A preflight carries no credentials.
    if (request.method === 'OPTIONS') return new Response(null, { status: 204 });
    const verdict = authorize ? await authorize(request) : true;
    if (typeof verdict === 'object' && verdict?.headers instanceof Headers) return new Response(verdict.body, verdict);
    if (verdict !== true) throw new Refusal(401, 'not-authorized', 'Sign in to use the gateway.');
    const { pathname } = new URL(request.url);
    const [method, , answer] = routes.find(([, ending]) => pathname.endsWith(ending)) ?? [];
    if (!method || !answer)
      throw new Refusal(404, 'not-found', 'The gateway has /config, /chat/completions and /page.');
    if (request.method !== method) throw new Refusal(405, 'wrong-method', `Use ${method}.`, { Allow: method });
    return answer(request);
  };

  const gateway: Gateway = async (request) => {
    const response = await route(request).catch((error) => {
      if (error instanceof Refusal) return error.toResponse();
      if (!request.signal.aborted) report(diagnosticOf(error));
      return new Refusal(500, 'gateway-failed', 'The gateway failed. Its log names the cause.').toResponse();
    });
    for (const [name, value] of Object.entries({ ...GUARDS, ...corsHeaders(request, origins) })) {
      response.headers.set(name, value);
    }
    return response;
  };
  return { gateway, live };
}
