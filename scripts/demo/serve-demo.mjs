import { createServer } from 'node:http';
import { register } from 'tsx/esm/api';
import { staticFiles } from './static-files.mjs';

/** What `assistant-form serve --plugins` serves, and the playground. With ENDPOINT, MODEL and API_KEY it answers. */
export async function demoHandler(playgroundFolder) {
  const { ENDPOINT: endpoint, MODEL: model, API_KEY: apiKey } = process.env;
  if (endpoint && (!/^https?:\/\//.test(endpoint) || !model)) {
    console.error('ENDPOINT must be a URL such as http://localhost:11434/v1, and MODEL the name of one of its models.');
    process.exit(1);
  }
  register();
  const { assembleGateway } = await import('../../src/node/gateway/gateway.ts');
  const { toNodeHandler } = await import('../../src/node/gateway/node-handler.ts');
  const { reportToConsole } = await import('../../src/node/gateway/options.ts');
  const { portalSite } = await import('../../src/node/portal/site.ts');
  const options = {
    // The demo leaves the device's policy alone.
    configs: '',
    secret: '',
    singleModel: endpoint ? { endpoint, model, apiKey } : undefined,
    report: (diagnostic) => diagnostic.code === 'no-configuration' || reportToConsole(diagnostic),
    // Any site can point its own name at loopback.
    authorize: ({ url }) => ['127.0.0.1', 'localhost'].includes(new URL(url).hostname),
  };
  const site = portalSite({
    plugins: 'examples/plugins',
    library: 'dist/browser',
    links: { Playground: 'playground/' },
  });
  const portal = toNodeHandler(await site(assembleGateway(options), options, true));
  const playground = staticFiles({ '/playground/': playgroundFolder });
  return (request, response) => (request.url.startsWith('/playground/') ? playground : portal)(request, response);
}

/** Serves on loopback. PORT chooses the port; without it, a free one replaces 8000 if that is taken. */
export function serveDemo(handler) {
  const server = createServer(handler);
  server.on('listening', () => console.log(`The demo is at http://127.0.0.1:${server.address().port}/`));
  server.once('error', (error) => {
    if (error.code !== 'EADDRINUSE' || process.env.PORT) throw error;
    server.listen(0, '127.0.0.1');
  });
  server.listen(Number(process.env.PORT ?? 8000), '127.0.0.1');
}
