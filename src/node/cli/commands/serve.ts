import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { setFlagsFromString } from 'node:v8';
import { DiagnosticError, messageOf } from '../../../common/diagnostic.js';
import { openUsageLog } from '../../gateway/usage-log.js';
import type { SingleModel } from '../../gateway/options.js';
import type { Site } from '../../gateway/serve.js';
import { EXIT, JSON_FLAG, POLICY_FLAG, UsageError, type Arguments, type Command } from '../command.js';
import { builtFolder } from '../package-files.js';

export const serve: Command = {
  name: 'serve',
  operands: '',
  summary: "Run the gateway to a configuration's providers, and with --plugins a whole portal",
  details:
    'Any --host but loopback needs --authorize or --allow-anonymous. It honours HTTPS_PROXY, HTTP_PROXY and NO_PROXY.',
  flags: {
    plugins: { value: 'folder', help: "Serve a portal with this folder's assistants" },
    'require-approval': { help: 'Let the portal run only the plugins that a configuration approves' },
    endpoint: { value: 'url', help: 'An OpenAI-compatible API, instead of a configuration; API_KEY holds its key' },
    model: { value: 'name', help: "That endpoint's model" },
    port: { value: 'number', help: 'The port; 0 takes a free one (8787)' },
    host: { value: 'address', help: 'The address to listen on (127.0.0.1)' },
    configs: { value: 'id@url;...', help: "The configurations, instead of those in the device's policy" },
    ...POLICY_FLAG,
    'cache-dir': { value: 'folder', help: 'Keep the last good archives here, for a start while their server is down' },
    authorize: { value: 'module', help: 'A JavaScript file whose default export decides on each request' },
    'allow-anonymous': { help: 'Let whoever reaches the gateway use the providers' },
    'user-header': { value: 'name', help: 'The header in which your proxy names the signed-in user' },
    'groups-header': { value: 'name', help: "The header in which it lists the user's groups, separated by commas" },
    allow: { value: 'module', help: 'A JavaScript file whose default export decides who may use which provider' },
    'requests-per-minute': { value: 'number', help: "Each user's quota of calls to providers" },
    'tokens-per-day': { value: 'number', help: "Each user's quota of tokens" },
    redis: { value: 'url', help: 'Count the quotas in Valkey or Redis, for several instances' },
    'usage-log': { value: 'file', help: 'Append a JSON line for each call to a provider' },
    'metrics-port': { value: 'number', help: 'Serve Prometheus metrics on this port' },
    'drain-seconds': { value: 'seconds', help: 'How long running answers may go on after SIGTERM (25)' },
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
    const drainSeconds = given.integer('drain-seconds', 0, 86_400) ?? 25;
    const [userHeader, groupsHeader, usageLog] = ['user-header', 'groups-header', 'usage-log'].map((flag) =>
      given.text(flag),
    );
    if (groupsHeader !== undefined && userHeader === undefined)
      throw new UsageError('--groups-header needs --user-header.');
    // Every token leaves garbage. By default, V8 lets the heap grow to four times what is in use before it collects.
    setFlagsFromString('--heap-growing-percent=100');
    const { identifyByHeader } = await import('../../gateway/identity.js');
    const { serveGateway } = await import('../../gateway/serve.js');
    const { url, metricsUrl, drain } = await serveGateway({
      singleModel: singleModelOf(given, terminal.surroundings.env.API_KEY),
      site: await siteOf(given),
      port,
      refreshInterval,
      allowAnonymous,
      host: given.text('host'),
      configs: given.text('configs'),
      policyDirectories: given.list('policy-dir'),
      cacheDirectory: given.text('cache-dir'),
      authorize: await loadHook(module, 'a Request'),
      identify: userHeader === undefined ? undefined : identifyByHeader(userHeader, groupsHeader),
      allow: await loadHook(given.text('allow'), '{ user, provider }'),
      quota: {
        requestsPerMinute: given.integer('requests-per-minute', 1),
        tokensPerDay: given.integer('tokens-per-day', 1),
        redis: given.text('redis'),
      },
      onUsage: usageLog === undefined ? undefined : await openUsageLog(usageLog),
      metricsPort: given.integer('metrics-port', 0, 65_535),
      origins: given.list('origin'),
      pageHosts: given.list('page-host'),
      env: terminal.surroundings.env,
      report: (diagnostic) => terminal.report([diagnostic]),
    });
    const interrupted = terminal.surroundings.interrupted();
    if (given.has('json')) terminal.printJson({ url, metricsUrl });
    else
      terminal.print(
        `The ${given.has('plugins') ? 'portal' : 'gateway'} is at ${url}${metricsUrl ? `, and its metrics are at ${metricsUrl}` : ''}`,
      );
    await interrupted;
    await drain(drainSeconds);
    return EXIT.success;
  },
};

function singleModelOf(given: Arguments, apiKey: string | undefined): SingleModel | undefined {
  const [endpoint, model] = [given.text('endpoint'), given.text('model')];
  if (endpoint === undefined && model === undefined) return undefined;
  if (!endpoint || !model) throw new UsageError('--endpoint and --model need each other.');
  const rival = ['configs', 'policy-dir', 'require-approval'].find((flag) => given.has(flag));
  if (rival) throw new UsageError(`--endpoint stands in for a configuration, so it excludes --${rival}.`);
  return { endpoint, model, apiKey };
}

async function siteOf(given: Arguments): Promise<Site | undefined> {
  const [plugins, requireApproval] = [given.text('plugins'), given.has('require-approval')];
  if (plugins === undefined && requireApproval) throw new UsageError('--require-approval needs --plugins.');
  if (plugins === undefined) return undefined;
  const { portalSite } = await import('../../portal/site.js');
  return portalSite({ plugins, requireApproval, library: builtFolder('browser'), rendersStart: true });
}

async function loadHook<Hook>(file: string | undefined, argument: string): Promise<Hook | undefined> {
  if (file === undefined) return undefined;
  const module = (await import(pathToFileURL(resolve(file)).href).catch((error) => {
    throw new DiagnosticError('invalid-option', `It cannot be loaded: ${messageOf(error)}`, { file });
  })) as { default?: unknown };
  if (typeof module.default === 'function') return module.default as Hook;
  throw new DiagnosticError('invalid-option', `Its default export must be a function that takes ${argument}.`, {
    file,
  });
}
