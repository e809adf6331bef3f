import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { DiagnosticError, messageOf } from '../../../common/diagnostic.js';
import type { GatewayOptions } from '../../gateway/options.js';
import { EXIT, JSON_FLAG, POLICY_FLAG, UsageError, type Command } from '../command.js';

export const serve: Command = {
  name: 'serve',
  operands: '',
  summary: "Run the gateway between a portal and its configuration's providers",
  details:
    'Any --host but loopback needs --authorize or --allow-anonymous. It honours HTTPS_PROXY, HTTP_PROXY and NO_PROXY.',
  flags: {
    port: { value: 'number', help: 'The port; 0 takes a free one (8787)' },
    host: { value: 'address', help: 'The address to listen on (127.0.0.1)' },
    configs: { value: 'id@url;...', help: "The configurations, instead of those in the device's policy" },
    ...POLICY_FLAG,
    'cache-dir': { value: 'folder', help: 'Keep the last good archives here, for a start while their server is down' },
    authorize: { value: 'module', help: 'A JavaScript file whose default export decides on each request' },
    'allow-anonymous': { help: 'Let whoever reaches the gateway use the providers' },
    origin: { value: 'origin', repeats: true, help: 'Another origin whose pages may call it' },
    'page-host': { value: 'host', repeats: true, help: 'A host whose pages it may fetch for the web reader' },
    'refresh-interval': { value: 'seconds', help: 'How often it checks the configurations (960)' },
    ...JSON_FLAG,
  },

  async run(given, terminal) {
    const { port } = given;
    const refreshInterval = given.integer('refresh-interval', 1, 2_000_000);
    const [module, allowAnonymous] = [given.text('authorize'), given.has('allow-anonymous')];
    if (module && allowAnonymous) throw new UsageError('--authorize and --allow-anonymous exclude each other.');
    const { serveGateway } = await import('../../gateway/serve.js');
    const gateway = await serveGateway({
      port,
      refreshInterval,
      allowAnonymous,
      host: given.text('host'),
      configs: given.text('configs'),
      policyDirectories: given.list('policy-dir'),
      cacheDirectory: given.text('cache-dir'),
      authorize: module === undefined ? undefined : await loadHook(module),
      origins: given.list('origin'),
      pageHosts: given.list('page-host'),
      env: terminal.surroundings.env,
      report: (diagnostic) => terminal.report([diagnostic]),
    }).catch((error: unknown) => {
      if (!(error instanceof DiagnosticError) || error.diagnostic.code !== 'unprotected-gateway') throw error;
      const message =
        'Beyond loopback, others could use the providers. Add --authorize <module>, or --allow-anonymous.';
      throw new DiagnosticError(error.diagnostic.code, message);
    });
    const interrupted = terminal.surroundings.interrupted();
    if (given.has('json')) terminal.printJson({ url: gateway.url });
    else terminal.print(`The gateway is at ${gateway.url}`);
    await interrupted;
    await gateway.close();
    return EXIT.success;
  },
};

async function loadHook(file: string): Promise<GatewayOptions['authorize']> {
  const module = (await import(pathToFileURL(resolve(file)).href).catch((error) => {
    throw new DiagnosticError('invalid-option', `It cannot be loaded: ${messageOf(error)}`, { file });
  })) as { default?: unknown };
  if (typeof module.default === 'function') return module.default as GatewayOptions['authorize'];
  throw new DiagnosticError('invalid-option', 'Its default export must be a function that takes a Request.', { file });
}
