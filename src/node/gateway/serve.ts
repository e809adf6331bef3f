import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { DiagnosticError, messageOf } from '../../common/diagnostic.js';
import { httpUrl } from '../../enterprise/slots.js';
import { isLoopback, withoutBrackets } from './addresses.js';
import { hostOf, parseOrigins } from './cross-site.js';
import { assembleGateway } from './gateway.js';
import { toNodeHandler } from './node-handler.js';
import { invalidOption, type GatewayOptions } from './options.js';
import { Refusal } from './refusal.js';

export interface ServeOptions extends GatewayOptions {
  /** 8787. With 0, any free one. */
  readonly port?: number;
  /** `127.0.0.1`. Any address but loopback needs `authorize` or `allowAnonymous`. */
  readonly host?: string;
}

export interface RunningGateway {
  readonly url: string;
  /** Also ends the answers under way. */
  close(): Promise<void>;
}

/** Starts a gateway on a port of its own. Rejects with a `DiagnosticError`. */
export async function serveGateway(options: ServeOptions = {}): Promise<RunningGateway> {
  const { port = 8787, host = '127.0.0.1' } = options;
  if (!Number.isInteger(port) || port < 0 || port > 65_535) throw invalidOption('The port must be from 0 to 65535.');
  const local = isLoopback(host) && !options.authorize && options.allowAnonymous !== true;
  const { gateway, live } = assembleGateway(local ? { ...options, authorize: knownHostsOnly(options) } : options);
  if ((await live.current()).slots === 0 && !options.pageHosts?.length) {
    throw new DiagnosticError(
      'no-configuration',
      'There is nothing to serve. Name a configuration as id@url, or in the registry, a policy file or the environment.',
    );
  }

  const server = createServer(toNodeHandler(gateway));
  await once(server.listen(port, withoutBrackets(host)), 'listening').catch((error) => {
    const reason = error.code === 'EADDRINUSE' ? 'another program uses that port' : messageOf(error);
    throw new DiagnosticError('listen-failed', `The gateway cannot listen on ${host}, port ${port}: ${reason}.`);
  });
  const { address, family, port: bound } = server.address() as AddressInfo;
  return {
    url: `http://${family === 'IPv6' ? `[${address}]` : address}:${bound}`,
    close: () => new Promise((closed) => server.close(() => closed()).closeAllConnections()),
  };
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
