import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { strToU8, zipSync } from 'fflate';

const luaString = (text) =>
  `"${text.replace(/["\\\r\n]/g, (mark) => `\\${`${mark.charCodeAt(0)}`.padStart(3, '0')}`)}"`;

/** Adds a gateway at `/ai` to a request handler. Its one provider comes from a configuration plugin, as in production. */
export async function withAnswers(handler, { ENDPOINT, MODEL, API_KEY }) {
  if (!/^https?:\/\//.test(ENDPOINT) || !MODEL) {
    console.error('ENDPOINT must be a URL such as http://localhost:11434/v1, and MODEL the name of one of its models.');
    process.exit(1);
  }
  const { tsImport } = await import('tsx/esm/api');
  const { createGateway, createSecret, encryptValue, toNodeHandler } = await tsImport(
    '../../src/node.ts',
    import.meta.url,
  );
  const [id, secret] = [randomUUID(), createSecret()];
  const plugin = `ID = "${id}" TYPE = "CONFIGURATION" DEPLOYED_USING_CONFIG_SERVER = true
    CONFIG = { LLM_PROVIDERS = { {
      Id = ID, InstanceName = ${luaString(MODEL)}, Model = { Id = ${luaString(MODEL)} },
      UsedLLMProvider = "SELF_HOSTED", Hostname = ${luaString(ENDPOINT.replace(/\/chat\/completions\/?$/, ''))},
      APIKey = "${API_KEY ? await encryptValue(API_KEY, secret) : ''}",
    } } }`;
  const configServer = createServer((_request, response) => response.end(zipSync({ 'plugin.lua': strToU8(plugin) })));
  await once(configServer.listen(0, '127.0.0.1').unref(), 'listening');

  const gateway = toNodeHandler(
    createGateway({
      configs: `${id}@http://127.0.0.1:${configServer.address().port}`,
      secret,
      // Any site can point its own name at loopback.
      authorize: ({ url }) => ['127.0.0.1', 'localhost'].includes(new URL(url).hostname),
    }),
  );
  return (request, response) => {
    if (request.url.startsWith('/ai/')) return gateway(request, response);
    if (request.url !== '/settings.js') return handler(request, response);
    response.writeHead(200, { 'Content-Type': 'text/javascript' }).end("export const gateway = '/ai';");
  };
}
