import assert from 'node:assert/strict';
import { once } from 'node:events';
import { test } from 'node:test';
import { getRequestListener } from '@hono/node-server';
import express from 'express';
import { Hono } from 'hono';
import { ask } from '../../../src/llm/ask.js';
import { createGateway, toNodeHandler } from '../../../src/node.js';
import { chunk, ending } from '../../support/chat-events.js';
import { startEvents } from '../../support/chat-server.js';
import { loopbackServer } from '../../support/loopback-server.js';
import { PROVIDER, backEnd, chat } from './set-up.js';

const HOSTS = {
  Express: (gateway) => express().use('/api/ai', toNodeHandler(gateway)),
  'Express behind its JSON parser': (gateway) => express().use(express.json()).use('/api/ai', toNodeHandler(gateway)),
  // Last, because it replaces the global Request and Response.
  Hono: (gateway) => getRequestListener(new Hono().all('/api/ai/*', (context) => gateway(context.req.raw)).fetch),
};

for (const [name, mount] of Object.entries(HOSTS)) {
  test(`in ${name}, it describes, streams, stops, refuses and fetches`, async (t) => {
    const { options, llm } = await backEnd(t, (response) => startEvents(response).write(chunk('One')));
    const site = await loopbackServer(t, { '/': 'A page' });
    const authorize = ({ headers }) => !headers.has('X-Guest');
    const gateway = createGateway({ ...options, authorize, pageHosts: [`127.0.0.1:${site.port}`] });
    const url = `${(await loopbackServer(t, mount(gateway))).origin}/api/ai`;

    const described = await fetch(`${url}/config`);
    assert.equal((await described.json()).configuration.providers[0].id, PROVIDER);
    assert.equal(described.headers.get('X-Content-Type-Options'), 'nosniff');
    assert.equal(
      await ask(chat(url), (text) => text === 'One' && llm.calls[0].response.end(chunk(' two') + ending())),
      'One two',
    );
    assert.equal((await fetch(`${url}/config`, { headers: { 'X-Guest': '1' } })).status, 401);
    assert.equal(await (await fetch(`${url}/page?url=${site.origin}`)).text(), 'A page');

    const stop = new AbortController();
    let closed;
    const leave = () => {
      closed = once(llm.calls[1].response, 'close');
      stop.abort();
    };
    await assert.rejects(ask(chat(url, { signal: stop.signal }), leave));
    await closed;
  });
}
