import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { PageHosts } from '../../../src/node/gateway/page-hosts.js';
import { loopbackServer, redirect, status } from '../../support/loopback-server.js';
import { backEnd, serve } from './set-up.js';

/** A site, and a gateway for which every name resolves to that site. */
async function start(t, routes, more = {}) {
  const site = await loopbackServer(t, routes);
  const lookups = [];
  const resolveHost = async (name) => lookups.push(name) && ['127.0.0.1'];
  const pageHosts = [`wiki.invalid:${site.port}`, `*.wild.invalid:${site.port}`];
  const gateway = await serve(t, { pageHosts, resolveHost, ...more });
  const at = (host, path = '/') => `http://${host}:${site.port}${path}`;
  const get = (url, init?) => fetch(`${gateway}/page?url=${encodeURIComponent(url)}`, init);
  const failure = async (url) => (await (await get(url)).json()).error;
  return { site, lookups, at, get, failure, wiki: (path) => at('wiki.invalid', path) };
}

test('a page arrives with its bytes, type and final URL, from the address that was checked', async (t) => {
  const bytes = Buffer.from('<p>Größe</p>', 'latin1');
  const headers = {
    'Content-Type': 'text/html; charset="ISO-8859-1"',
    'Content-Encoding': 'gzip',
    'Set-Cookie': 'a=1',
  };
  const { site, lookups, get, wiki } = await start(t, {
    '/old': redirect('/new?a=1'),
    '/new': status(200, headers, gzipSync(bytes)),
  });
  const reply = await get(wiki('/old'), { headers: { Cookie: 'session=1', Authorization: 'Bearer portal' } });
  assert.deepEqual(Buffer.from(await reply.arrayBuffer()), bytes);
  assert.deepEqual(
    ['Content-Type', 'X-Final-Url', 'Set-Cookie'].map((name) => reply.headers.get(name)),
    ['text/html; charset=ISO-8859-1', wiki('/new?a=1'), null],
  );
  assert.deepEqual(lookups, ['wiki.invalid', 'wiki.invalid']);
  const [{ headers: sent }] = site.requests;
  assert.deepEqual([sent.host, sent.cookie, sent.authorization], [`wiki.invalid:${site.port}`, undefined, undefined]);
});

test("nothing fetched can run as the portal's own", async (t) => {
  const { get, wiki } = await start(t, (request, response) =>
    response.writeHead(200, { 'Content-Type': decodeURIComponent(request.url.slice(2)) }).end('x'),
  );
  for (const [given, sent] of [
    ['text/JavaScript', 'text/plain'],
    ['text/css', 'text/plain'],
    ['text/html, text/javascript', 'text/html'],
    ['image/svg+xml', 'image/svg+xml'],
  ]) {
    const { headers } = await get(wiki(`/?${encodeURIComponent(given)}`));
    assert.deepEqual(
      ['Content-Type', 'Content-Disposition', 'X-Content-Type-Options'].map((name) => headers.get(name)),
      [sent, 'attachment', 'nosniff'],
    );
    assert.match(headers.get('Content-Security-Policy'), /^sandbox;/);
  }
});

test('fetching is off until hosts are allowed', async (t) => {
  const { site, failure, wiki } = await start(t, {}, { ...(await backEnd(t)).options, pageHosts: undefined });
  assert.deepEqual([(await failure(wiki('/'))).code, site.requests], ['pages-off', []]);
});

test('the first address and every redirect pass the same checks', async (t) => {
  const { site, at, failure, wiki } = await start(t, (request, response) =>
    redirect(decodeURIComponent(request.url.slice('/go?'.length)))(request, response),
  );
  for (const [target, code] of [
    [at('other.invalid'), 'host-not-allowed'],
    [at('127.0.0.1'), 'host-not-allowed'],
    [at('notwild.invalid'), 'host-not-allowed'],
    [at('app.wild.invalid'), 'host-not-public'],
    [at('user:password@wiki.invalid'), 'invalid-url'],
    ['data:text/html,x', 'invalid-url'],
  ]) {
    assert.equal((await failure(target)).code, code, target);
    assert.equal((await failure(wiki(`/go?${encodeURIComponent(target)}`))).code, code, target);
  }
  assert.ok(site.requests.every(({ url }) => url.startsWith('/go?')));
});

test('size, time and redirects are capped, and failures are named', async (t) => {
  const routes = {
    '/bomb': status(200, { 'Content-Encoding': 'gzip' }, gzipSync(Buffer.alloc(20_000_000))),
    '/loop': redirect('/loop'),
    '/stall': (_request, response) => response.write('x'),
    '/cut': (_request, response) => response.write('x', () => response.destroy()),
  };
  const { failure, wiki } = await start(t, routes, { limits: { pageBytes: 1024 * 1024 } });
  assert.match((await failure(wiki('/bomb'))).message, /limit of 1 MB/);
  assert.match((await failure(wiki('/loop'))).message, /more than 10 times/);
  assert.match((await failure(wiki('/missing'))).message, /HTTP 404/);
  assert.match((await failure(wiki('/cut'))).message, /could not be loaded/);
  const hasty = await start(t, routes, { limits: { pageSeconds: 0.2 } });
  assert.match((await hasty.failure(hasty.wiki('/stall'))).message, /within 0\.2 seconds/);
});

test('pages share the bytes in flight, and give them back', async (t) => {
  const page = Buffer.alloc(600_000);
  const routes = { '/open': (_request, response) => response.write(page), '/whole': status(200, {}, page) };
  const limits = { inFlightBytes: 1_000_000 };
  const { get, wiki } = await start(t, routes, { limits });
  const statusOf = (path, init?) => get(wiki(path), init).then(({ status }) => status);
  // Neither ends, so whichever passes the bound is refused.
  const client = new AbortController();
  const both = [1, 2].map(() => statusOf('/open', { signal: client.signal }));
  assert.equal(await Promise.race(both), 503);
  client.abort();
  await Promise.allSettled(both);
  for (let tries = 0; (await statusOf('/whole')) === 503; tries++) assert.ok(tries < 500, 'The bytes never came back.');
  assert.equal(await statusOf('/whole'), 200);
});

// These only ask for a verdict. Nothing connects to the addresses.
const verdict = (patterns, url, addresses) =>
  new PageHosts(patterns, async () => addresses).addressesOf(new URL(url)).then(
    () => 'allowed',
    ({ code }) => code,
  );

test('under a wildcard, every address of a name must be public', async () => {
  const open = ['93.184.215.14', '172.32.0.1', '2606:2800::1'];
  assert.equal(await verdict(['*'], 'https://site.invalid', open), 'allowed');
  for (const address of [
    ...['0.0.0.0', '10.1.2.3', '100.64.0.1', '127.0.0.2', '169.254.1.1', '172.31.255.255', '192.168.0.1', '224.0.0.1'],
    ...['::', '::1', 'fe80::1', 'fd00::1', 'ff02::1', '::ffff:10.0.0.1', '64:ff9b::a00:1', '2002:a00:1::', '2001::1'],
  ]) {
    assert.equal(await verdict(['*'], 'https://site.invalid', [...open, address]), 'host-not-public', address);
    assert.equal(await verdict(['*', 'site.invalid'], 'https://site.invalid', [address]), 'allowed', address);
  }
  for (const host of ['2130706433', '0x7f.1', '[::1]', '[::ffff:127.0.0.1]']) {
    assert.equal(await verdict(['*'], `http://${host}`, open), 'host-not-public', host);
  }
});

test('a rule covers one port, and any spelling of its name', async () => {
  for (const [pattern, url, expected] of [
    ['Bücher.invalid', 'https://BÜCHER.invalid./', 'allowed'],
    ['site.invalid:443', 'https://site.invalid', 'allowed'],
    ['site.invalid:443', 'http://site.invalid', 'host-not-allowed'],
    ['*', 'http://site.invalid:8080', 'host-not-allowed'],
    ['*:8080', 'http://site.invalid:8080', 'allowed'],
    ['*.site.invalid', 'http://a.b.site.invalid', 'allowed'],
    ['*.site.invalid', 'http://site.invalid', 'host-not-allowed'],
  ]) {
    assert.equal(await verdict([pattern], url, ['93.184.215.14']), expected, `${pattern} ${url}`);
  }
});
