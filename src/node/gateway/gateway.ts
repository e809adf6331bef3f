import { DiagnosticError, diagnosticOf } from '../../common/diagnostic.js';
import { chatRoute } from './chat-route.js';
import { answerConfig } from './config-route.js';
import { checkSameSite, corsHeaders, parseOrigins } from './cross-site.js';
import { embeddingRoute } from './embedding-route.js';
import { answerHealth, healthOf, type Health } from './health-route.js';
import { signedIn } from './identity.js';
import { LiveConfiguration } from './live-configuration.js';
import { MeteredCalls } from './metered-calls.js';
import { invalidOption, limitsOf, reportToConsole, type GatewayOptions } from './options.js';
import { PageHosts } from './page-hosts.js';
import { answerPage } from './page-route.js';
import { Quota } from './quota.js';
import { Refusal } from './refusal.js';
import type { Route } from './route.js';
import { transcriptionRoute } from './transcription-route.js';

/** Answers `…/config`, `…/chat/completions` and the other routes, under whatever path it is mounted. */
export type Gateway = (request: Request) => Promise<Response>;

/** A gateway, and what its server and its metrics need to know of it. */
export interface GatewayParts {
  readonly gateway: Gateway;
  readonly live: LiveConfiguration;
  readonly calls: MeteredCalls;
  health(): Promise<Health>;
}

/** No reply is stored, embedded by another site, or run as a page of the portal. */
const GUARDS = {
  'Cache-Control': 'no-store, no-transform',
  'Content-Security-Policy': "sandbox; default-src 'none'; frame-ancestors 'none'",
  'Cross-Origin-Resource-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
};

/** A handler cannot tell who reaches it, so it needs `authorize`, `identify` or `allowAnonymous`. */
export function createGateway(options: GatewayOptions): Gateway {
  return assembleGateway(options).gateway;
}

export function assembleGateway(options: GatewayOptions = {}, isStopping = (): boolean => false): GatewayParts {
  const { authorize, identify, allowAnonymous, report = reportToConsole } = options;
  if (typeof authorize !== 'function' && typeof identify !== 'function' && allowAnonymous !== true) {
    throw new DiagnosticError(
      'unprotected-gateway',
      'Whoever reaches this gateway could use your API keys. Give it an authorize hook, or allow anonymous use explicitly.',
    );
  }
  if (options.allow && !identify) throw invalidOption('allow decides by user, so it needs identify or --user-header.');
  const limits = limitsOf(options);
  const origins = parseOrigins(options.origins);
  const pageHosts = new PageHosts(options.pageHosts, options.resolveHost);
  const live = new LiveConfiguration(options, report);
  const quota = new Quota(options, report);
  const calls = new MeteredCalls(options, live, quota, report);
  const health = (): Promise<Health> => healthOf(live, quota, isStopping());
  const checkHealth: Route = async () => answerHealth(await health());

  const routes: [method: string, ending: string, answer: Route][] = [
    ['GET', '/health', checkHealth],
    ['GET', '/config', async (_, user) => answerConfig(await live.current(), user, options, pageHosts.enabled)],
    ['POST', '/chat/completions', calls.route(chatRoute)],
    ['POST', '/audio/transcriptions', calls.route(transcriptionRoute)],
    ['POST', '/embeddings', calls.route(embeddingRoute)],
    ['GET', '/page', (request, user) => answerPage(request, pageHosts, limits, calls.inFlight.hold(user?.id))],
  ];

  const dispatch: Route = async (request, user) => {
    const { pathname } = new URL(request.url);
    const [method, , answer] = routes.find(([, ending]) => pathname.endsWith(ending)) ?? [];
    if (!method || !answer)
      throw new Refusal(404, 'not-found', `The gateway has ${routes.map(([, ending]) => ending).join(', ')}.`);
    if (request.method !== method) throw new Refusal(405, 'wrong-method', `Use ${method}.`, { Allow: method });
    return answer(request, user);
  };
  const dispatchSignedIn = signedIn(options, dispatch);

  const route: Gateway = async (request) => {
    // A load balancer cannot sign in, and may ask with HEAD or OPTIONS.
    if (new URL(request.url).pathname.endsWith('/health')) return checkHealth(request);
    checkSameSite(request, origins);
    // A preflight carries no credentials.
    return request.method === 'OPTIONS' ? new Response(null, { status: 204 }) : dispatchSignedIn(request);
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
  return { gateway, live, calls, health };
}
