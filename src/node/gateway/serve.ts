import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { DiagnosticError, messageOf } from '../../common/diagnostic.js';
import { httpUrl } from '../../enterprise/slots.js';
import { isLoopback, withoutBrackets } from './addresses.js';
import { hostOf, parseOrigins } from './cross-site.js';
import { Drain } from './drain.js';
import { assembleGateway, type Gateway, type GatewayParts } from './gateway.js';
import { toNodeHandler } from './node-handler.js';
import { invalidOption, reportToConsole, type GatewayOptions } from './options.js';
import { Refusal } from './refusal.js';

/** Serves more beside a gateway. `isPersonal` says that only this machine's own user is expected to reach it. */
export type Site = (parts: GatewayParts, options: GatewayOptions, isPersonal: boolean) => Promise<Gateway>;

export interface ServeOptions extends GatewayOptions {
  /** 8787. With 0, any free one. */
  readonly port?: number;
  /** `127.0.0.1`. Any address but loopback needs `authorize` or `allowAnonymous`. */
  readonly host?: string;
  /** For Prometheus, on the same host. */
  readonly metricsPort?: number;
  readonly site?: Site;
}

export interface RunningGateway {
  readonly url: string;
  readonly metricsUrl?: string;
  /** Gives the requests under way this long, and then ends them. */
  drain(seconds: number): Promise<void>;
  /** Ends the answers under way at once. */
  close(): Promise<void>;
}

/** Starts a gateway on a port of its own. Rejects with a `DiagnosticError`. */
export async function serveGateway(options: ServeOptions = {}): Promise<RunningGateway> {
  const { port = 8787, host = '127.0.0.1', metricsPort, site, report = reportToConsole } = options;
  if (!Number.isInteger(port) || port < 0 || port > 65_535) throw invalidOption('The port must be from 0 to 65535.');
  // Here `identify` only reads a header, which protects nothing from those who reach the port.
  const isOpen = !options.authorize && options.allowAnonymous !== true;
  if (isOpen && !isLoopback(host)) {
    const advice = 'Add --authorize <module>, or --allow-anonymous if nothing but your proxy reaches this address.';
    throw new DiagnosticError('unprotected-gateway', `Beyond loopback, others could use the providers. ${advice}`);
  }
  const server = createServer();
  const drain = new Drain(server);
  const guarded = isOpen ? { ...options, authorize: knownHostsOnly(options) } : options;
  const parts = assembleGateway(guarded, () => drain.hasBegun);
  if ((await parts.live.current()).slots === 0 && !options.pageHosts?.length && !site) {
    throw new DiagnosticError(
      'no-configuration',
      'There is nothing to serve. Name a configuration as id@url, or in the registry, a policy file or the environment.',
    );
  }
  server.on(
    'request',
    toNodeHandler(site ? await site(parts, guarded, isOpen && !options.origins?.length) : parts.gateway),
  );
  const metrics = metricsPort === undefined ? undefined : (await import('./metrics.js')).metricsServer(parts, server);

  const stop = async (seconds: number): Promise<void> => {
    const cut = await drain.run(seconds);
    if (cut > 0 && seconds > 0)
      report({ level: 'warning', code: 'answers-cut', message: `Requests cut off after ${seconds} seconds: ${cut}.` });
    metrics?.close().closeAllConnections();
  };
  try {
    const metricsUrl = metrics && `${await listen(metrics, metricsPort!, host)}/metrics`;
    return { url: await listen(server, port, host), metricsUrl, drain: stop, close: () => stop(0) };
  } catch (error) {
    metrics?.close();
    throw error;
  }
}

async function listen(server: Server, port: number, host: string): Promise<string> {
  // Node's backlog of 511 would make a burst of requests wait a second.
  await once(server.listen({ port, host: withoutBrackets(host), backlog: 4096 }), 'listening').catch((error) => {
    const reason = error.code === 'EADDRINUSE' ? 'another program uses that port' : messageOf(error);
    throw new DiagnosticError('listen-failed', `The gateway cannot listen on ${host}, port ${port}: ${reason}.`);
  });
  const { address, family, port: bound } = server.address() as AddressInfo;
  return `http://${family === 'IPv6' ? `[${address}]` : address}:${bound}`;
}

/** Any site can point its own name at loopback, and its pages are then of the gateway's origin. */
function knownHostsOnly({ origins }: GatewayOptions): GatewayOptions['authorize'] {
  const names = parseOrigins(origins).map((origin) => new URL(origin).hostname);
  return (request) => {
    const name = httpUrl(`http://${hostOf(request)}`)?.hostname ?? '';
    if (isLoopback(name) || names.includes(name)) return true;
    const advice = "Behind a reverse proxy, list the portal's origin in its origins.";
    return new Refusal(403, 'unknown-host', `The gateway does not answer under this name. ${advice}`).toResponse();
  };
}
