import { json } from 'node:stream/consumers';
import { setTimeout as delay } from 'node:timers/promises';
import { loopbackServer } from './loopback-server.js';

/** A chat completions API. `reply(response, body)` answers; `calls` holds what was asked. */
export async function chatServer(t, reply) {
  const calls = [];
  const server = await loopbackServer(t, async (request, response) => {
    const body = await json(request);
    calls.push({ path: request.url, headers: request.headers, body, response });
    await reply(response, body);
  });
  return { ...server, calls };
}

export const startEvents = (response) => response.writeHead(200, { 'Content-Type': 'text/event-stream' });

export const streams = (events) => (response) => startEvents(response).end(events);

/** Sends a few bytes at a time, so that events and characters are split. */
export const trickles =
  (events, size = 7) =>
  async (response) => {
    const bytes = Buffer.from(events);
    startEvents(response);
    for (let at = 0; at < bytes.length; at += size) {
      response.write(bytes.subarray(at, at + size));
      await delay(0);
    }
    response.end();
  };

export const fails =
  (status, body, headers = {}) =>
  (response) =>
    response.writeHead(status, { 'Content-Type': 'application/json', ...headers }).end(JSON.stringify(body));
