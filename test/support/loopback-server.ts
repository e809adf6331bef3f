import { once } from 'node:events';
import { createServer } from 'node:http';

/** Serves until the test `t` ends. `routes` is a request handler, or maps paths to bodies and handlers. */
export async function loopbackServer(t, routes) {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request);
    const route = typeof routes === 'function' ? routes : routes[new URL(request.url, 'http://localhost').pathname];
    if (typeof route === 'function') return route(request, response);
    response.writeHead(route === undefined ? 404 : 200).end(route);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const close = () => server.close().closeAllConnections();
  t.after(close);
  const { port } = server.address();
  return { origin: `http://127.0.0.1:${port}`, port, requests, close };
}

export const status = (code, headers?, body?) => (_request, response) => response.writeHead(code, headers).end(body);

export const redirect = (location) => status(302, { Location: location });
