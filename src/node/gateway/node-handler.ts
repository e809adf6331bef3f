import { once } from 'node:events';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Gateway } from './gateway.js';
import { webStream } from './web-stream.js';

/** What Express and its body parsers add. */
type NodeRequest = IncomingMessage & { originalUrl?: string; body?: unknown };

/** Makes a gateway a handler for Express, Connect or `node:http`. */
export function toNodeHandler(gateway: Gateway): (request: IncomingMessage, response: ServerResponse) => Promise<void> {
  return async (incoming, outgoing) => {
    const gone = new AbortController();
    outgoing.once('close', () => gone.abort());
    let request: Request;
    try {
      request = webRequest(incoming, gone.signal);
    } catch {
      return void outgoing.writeHead(400).end();
    }
    try {
      const { status, headers, body } = await gateway(request);
      // A browser shows a refusal only once it has sent all of its request.
      incoming.resume();
      for (const [name, value] of headers)
        outgoing.setHeader(name, name === 'set-cookie' ? headers.getSetCookie() : value);
      outgoing.writeHead(status).flushHeaders();
      if (body) await send(body.getReader(), outgoing, gone.signal);
      outgoing.end();
    } catch {
      // The gateway answers its own failures, so this is a client that has gone.
      outgoing.destroy();
    }
  };
}

/** Costs less for each token than `pipeline`. */
async function send(
  reader: ReadableStreamDefaultReader<Uint8Array>,
  outgoing: ServerResponse,
  signal: AbortSignal,
): Promise<void> {
  const cancel = (): void => void reader.cancel().catch(() => {});
  if (signal.aborted) return cancel();
  outgoing.once('close', cancel);
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    if (!outgoing.write(chunk.value)) await once(outgoing, 'drain', { signal });
  }
}

function webRequest(incoming: NodeRequest, signal: AbortSignal): Request {
  const { method = 'GET' } = incoming;
  const headers = Object.entries(incoming.headers)
    .filter(([name]) => !name.startsWith(':'))
    .map(([name, value]): [string, string] => [name, String(value)]);
  const scheme = 'encrypted' in incoming.socket ? 'https' : 'http';
  const { origin } = new URL(`${scheme}://${incoming.headers.host ?? incoming.headers[':authority'] ?? ''}`);
  const body = method === 'GET' || method === 'HEAD' ? undefined : bodyOf(incoming);
  const init = { method, headers, body, signal, duplex: 'half' };
  return new Request(origin + (incoming.originalUrl ?? incoming.url), init as RequestInit);
}

/** A body parser in front of the gateway has used up the stream. */
function bodyOf(incoming: NodeRequest): ReadableStream<Uint8Array> | Uint8Array | string {
  const { body, readableEnded } = incoming;
  if (!readableEnded) return webStream(incoming);
  return typeof body === 'string' || body instanceof Uint8Array ? body : JSON.stringify(body);
}
