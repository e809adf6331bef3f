import assert from 'node:assert/strict';
import { test } from 'node:test';
import { pageAddress } from '../../../src/readers/fetch-page.js';
import { readPage } from '../../../src/readers/read-page.js';
import { loopbackServer, redirect, status } from '../../support/loopback-server.js';
import { fixture, readOptions, textOf } from '../../support/read-file.js';

const PROSE = 'The canteen opens at noon, and the kitchen closes at two. '.repeat(12).trim();
const HTML = { 'Content-Type': 'text/html' };

async function fetched(body, headers: Record<string, string> = HTML) {
  const pageFetcher = async () => new Response(body, { headers });
  return (await readPage('https://site.example/news/today', readOptions({ pageFetcher }))).text;
}

test('a page without landmarks gives its article alone', async () => {
  const menu = '<div class="menu"><a href="/">Home</a> <a href="/jobs">Jobs</a></div>';
  const page = `<title>Lunch</title>${menu}<div><p>${PROSE}</p></div><div class="footer">Imprint</div>`;
  assert.equal(await fetched(page), `# Lunch\n\n${PROSE}`);
  assert.match(await textOf(page), /Home.*noon.*Imprint/s, 'a file is read whole');
});

test('an article in sections is read to its end', async () => {
  const section = (text) => `<section><div><div class="text"><p>${text}</p></div></div></section>`;
  const sections = section(`${PROSE} ${PROSE}`) + section(`Later: ${PROSE}`);
  assert.match(await fetched(`<article>${sections}</article>`), /Later:/);
  assert.match(await fetched(`<div>${sections}</div>`), /Later:/);
});

test('a page that is laid out by a table keeps its text', async () => {
  const page = `<table><tr><td><a href="/">Home</a></td><td><p>${PROSE}</p><p>${PROSE}</p></td></tr></table>`;
  assert.ok((await fetched(page)).includes(`${PROSE}\n\n${PROSE}`));
});

test('a page of links and figures is not emptied', async () => {
  const table = '<table><tr><th rowspan="2">Room<th colspan="2">Price<tr><td>1<td>2|3</table>';
  const page = `<base href="/docs/"><nav>Menu</nav><main><ol start="3"><li><a href="a b.pdf">Form</a></ol>${table}</main>`;
  const rows = '| Room | Price |  |\n| --- | --- | --- |\n| Room | 1 | 2\\|3 |';
  assert.equal(await fetched(page), `3. [Form](https://site.example/docs/a%20b.pdf)\n\n${rows}`);
});

test('what runs, loads or hides is left out', async () => {
  const page = `<script>ran()</script><style>p{}</style><p hidden>a</p><p style="display: none">b</p>
    <p><a href="javascript:ran()">Go</a> <img src="x.png" alt="A map"> &lt;img src=y&gt;</p><pre>if (a)\n  b()</pre>`;
  assert.equal(await fetched(page), 'Go [Image: A map] \\<img src=y>\n\n```\nif (a)\n  b()\n```');
  await assert.rejects(fetched('<div id="app"></div><script src="app.js"></script>'), { code: 'empty-page' });
});

test('the character set comes from the header, else from the page, unless the bytes are Unicode', async () => {
  const russian = (meta) => Buffer.concat([Buffer.from(`<meta charset="${meta}"><p>`), Buffer.from([0xc4, 0xe0])]);
  assert.equal(await fetched(russian('koi8-r'), { 'Content-Type': 'text/html; charset=windows-1251' }), 'Да');
  assert.equal(await fetched(russian('windows-1251')), 'Да');
  assert.equal(await fetched('<p>Größe', { 'Content-Type': 'text/html; charset=iso-8859-1' }), 'Größe');
});

test('a linked document is read as what it is', async () => {
  assert.match(await fetched(fixture('report.pdf')), /^## Page 1/);
  assert.match(await fetched(fixture('figures.xlsx'), {}), /^## Orders/);
});

test('links follow a redirect, directly and through a proxy', async (t) => {
  const link = '<p><a href="menu">Menu</a>';
  const { origin, requests } = await loopbackServer(t, {
    '/old': redirect('/new/page'),
    '/new/page': status(200, HTML, link),
    '/proxy': status(200, { ...HTML, 'X-Final-Url': 'https://moved.example/a/b' }, link),
  });
  assert.equal((await readPage(`${origin}/old`, readOptions())).text, `[Menu](${origin}/new/menu)`);
  const { text } = await readPage('site.example/?a=1&b=2', readOptions({ pageProxy: `${origin}/proxy?key=k` }));
  assert.equal(text, '[Menu](https://moved.example/a/menu)');
  assert.deepEqual(
    [...new URL(requests.at(-1).url, origin).searchParams.values()],
    ['k', 'https://site.example/?a=1&b=2'],
  );
});

test('each way to fail has its cause', async (t) => {
  const { origin } = await loopbackServer(t, {
    '/refusing': status(403, { 'Content-Type': 'application/json' }, '{"error":{"message":"Not on the list."}}'),
    '/large': (_, response) => response.writeHead(200, { 'Content-Length': 2e8 }).write('a'),
    '/hanging-up': (request) => request.socket.destroy(),
  });
  const fails = (path, options, failure) => assert.rejects(readPage(origin + path, readOptions(options)), failure);
  await fails('/gone', {}, { code: 'status', detail: 'HTTP 404' });
  await fails('/large', {}, { code: 'too-large' });
  await fails('/hanging-up', {}, { code: 'unreachable' });
  await fails('/', { pageProxy: `${origin}/refusing` }, { code: 'status', detail: 'HTTP 403: Not on the list' });
  await fails('/', { pageProxy: `${origin}/hanging-up` }, { code: 'proxy-unreachable' });
  await fails('/', { pageFetcher: () => Promise.reject(new Error('Offline.')) }, { code: 'host', detail: 'Offline.' });
});

test('a silent server is given up, even by a fetcher that ignores the signal', async (t) => {
  t.mock.timers.enable({ apis: ['setTimeout'] });
  const reading = readPage('site.example', readOptions({ pageFetcher: () => new Promise(() => {}) }));
  t.mock.timers.tick(60_000);
  await assert.rejects(reading, { code: 'timeout', detail: '60' });
});

test('addresses are taken as people type them', () => {
  assert.equal(pageAddress(' example.org/a ').href, 'https://example.org/a');
  assert.equal(pageAddress('intranet:8080/a').href, 'https://intranet:8080/a');
  for (const typed of ['', 'two words', 'javascript:a()', 'file:///a', 'data:,a', 'https://user:secret@example.org']) {
    assert.throws(() => pageAddress(typed), { code: 'bad-url' }, typed);
  }
});
