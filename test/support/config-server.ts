import { createHash } from 'node:crypto';
import { configLua } from './config-plugin.js';
import { loopbackServer } from './loopback-server.js';
import { zip } from './zip.js';

export const configArchive = (id, ...lines) => zip({ 'plugin.lua': configLua(id, ...lines) });

/** Serves `archives[id]`, which may be a request handler, as `/configs/<id>.zip` with an ETag. */
export async function configServer(t, archives) {
  const statuses = [];
  const server = await loopbackServer(t, (request, response) => {
    const archive = archives[/^\/configs\/(.*)\.zip/.exec(request.url)?.[1]];
    if (typeof archive === 'function') return archive(request, response);
    const ETag = `"${createHash('sha256')
      .update(archive ?? '')
      .digest('hex')}"`;
    statuses.push(!archive ? 404 : request.headers['if-none-match'] === ETag ? 304 : 200);
    response.writeHead(statuses.at(-1), { ETag }).end(archive);
  });
  return { ...server, statuses, url: `${server.origin}/configs` };
}
