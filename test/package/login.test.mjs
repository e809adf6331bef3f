import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { completeJourney, submit } from './support/journey.mjs';
import { ANSWER, pageOf, PLUGIN, SCRIPT, serveSite } from './support/site.mjs';
import { loaded, loadError, visit } from './support/visit.mjs';

const KEY = { Authorization: 'Bearer token', 'X-Api-Key': 'key' };
const WITH_KEY = `(url, init) => fetch(url, { ...init, headers: ${JSON.stringify(KEY)} })`;
/** The most that a server which is after the key could allow. */
const OPEN = { 'Access-Control-Allow-Origin': '*', 'Access-Control-Allow-Headers': 'Authorization, X-Api-Key' };

const answer = (response, status, headers) => response.writeHead(status, { ...OPEN, ...headers }).end();
const hasKey = ({ headers }) => headers['x-api-key'] === 'key';
const hasCookie = ({ headers }) => headers.cookie === 'session=1';
const secretsSeenBy = ({ requests }) =>
  requests.flatMap(({ headers }) => [headers.authorization, headers['x-api-key']]).filter(Boolean);

/** Lets only a signed-in user at /plugin/, and redirects as `moves` says. */
const login =
  (isSignedIn, moves = {}) =>
  (request, response) => {
    if (request.method === 'OPTIONS') return answer(response, 204);
    if (moves[request.url]) return answer(response, 302, { Location: moves[request.url] });
    return request.url.startsWith('/plugin/') && !isSignedIn(request) && answer(response, 401);
  };

async function open(t, { src = '/plugin/', fetch, files, guard, ...options }) {
  const script = `Object.assign(document.querySelector('assistant-form'), { fetch: ${fetch}, src: '${src}' })`;
  const html = pageOf(SCRIPT, `<assistant-form></assistant-form><script type="module">${script}</script>`);
  const { origin } = await serveSite(t, { files: { '/': html, ...files }, guard });
  return (await visit(t, origin, options)).locator('assistant-form');
}

const cookies = [{ name: 'session', value: '1', domain: '127.0.0.1', path: '/' }];

test('a cookie signs in to the plugin, its modules and its images', async (t) => {
  await completeJourney(await open(t, { guard: login(hasCookie), cookies }));
});

test('without the cookie, the error asks for a sign-in, and a retry works after it', async (t) => {
  const form = await open(t, { guard: login(hasCookie), expected: /401/ });
  assert.equal((await loadError(form)).code, 'not-authorized');
  await form.page().context().addCookies(cookies);
  await form.locator('[part=error]').getByRole('button').click();
  await completeJourney(form);
});

test("the host's fetch sends a cookie to a plugin on another origin", async (t) => {
  const guard = (request, response) => {
    response.setHeader('Access-Control-Allow-Origin', request.headers.origin ?? '*');
    return !hasCookie(request) && response.writeHead(401).end();
  };
  const { origin } = await serveSite(t, { guard, headers: { 'Access-Control-Allow-Credentials': 'true' } });
  const fetch = "(url, init) => fetch(url, { ...init, credentials: 'include' })";
  await completeJourney(await open(t, { src: `${origin}/plugin/`, fetch, cookies }));
});

test("the host's headers sign in, also through a redirect within the page's origin", async (t) => {
  const guard = login(hasKey, { '/latest.lua': '/plugin/plugin.lua' });
  await completeJourney(await open(t, { src: '/latest.lua', fetch: WITH_KEY, guard }));
});

test("the host's headers sign in on another origin", async (t) => {
  const { origin } = await serveSite(t, { guard: login(hasKey), headers: OPEN });
  await completeJourney(await open(t, { src: `${origin}/plugin/`, fetch: WITH_KEY }));
});

test("the host's headers reach no image and no page elsewhere", async (t) => {
  const other = await serveSite(t, { files: { '/news.html': '<p>The news' }, headers: OPEN });
  const lua = readFileSync(`${PLUGIN}/plugin.lua`, 'utf8')
    .replace('plugin://', `${other.origin}/plugin/`)
    .replace('"FILE_CONTENT_READER", Props = {', '"WEB_CONTENT_READER", Props = { Preselect = true,');
  const form = await open(t, { fetch: WITH_KEY, guard: login(hasKey), files: { '/plugin/plugin.lua': lua } });
  await loaded(form);
  await form.getByRole('img', { name: 'A dot' }).evaluate((image) => image.decode());
  const address = form.locator('assistant-web-content-reader').getByRole('textbox').first();
  await address.fill(`${other.origin}/news.html`);
  await address.press('Enter');
  assert.match((await submit(form)).prompt, /The news/);
  assert.deepEqual(
    other.requests.map(({ url }) => url),
    ['/plugin/assets/dot.svg', '/news.html'],
  );
  assert.deepEqual(secretsSeenBy(other), []);
});

for (const file of ['plugin.lua', 'tones.lua', 'assets/dot.svg']) {
  for (const place of ["the page's origin", 'a second origin']) {
    test(`a redirect of ${file} from ${place} to another is not followed with the host's headers`, async (t) => {
      const other = await serveSite(t, { guard: login(() => true), headers: OPEN });
      const guard = login(hasKey, { [`/plugin/${file}`]: `${other.origin}/plugin/${file}` });
      const origin = place === 'a second origin' ? (await serveSite(t, { guard, headers: OPEN })).origin : '';
      const form = await open(t, { src: `${origin}/plugin/`, fetch: WITH_KEY, guard, expected: /Unsafe attempt|ERR_/ });
      await loaded(form);
      assert.deepEqual(secretsSeenBy(other), []);
      assert.match(await form.evaluate(({ diagnostics }) => diagnostics[0]?.message), /redirects/);
    });
  }
}

test('nor do the headers for an answer follow a redirect to another origin', async (t) => {
  const other = await serveSite(t, { guard: login(() => true), headers: OPEN });
  const guard = login(() => true, { '/v1/chat/completions': `${other.origin}/v1/chat/completions` });
  const form = await open(t, { guard, expected: /Unsafe attempt|ERR_/ });
  const page = form.page();
  await page.evaluate((markup) => document.body.insertAdjacentHTML('beforeend', markup), ANSWER);
  await page.evaluate(`void (document.querySelector('assistant-answer').fetch = ${WITH_KEY})`);
  await submit(form);
  await page.locator('assistant-answer[status=error]').waitFor();
  assert.deepEqual(other.requests, []);
});

test('a host may follow such a redirect itself, and the browser then passes on all but Authorization', async (t) => {
  const other = await serveSite(t, { guard: login(() => true), headers: OPEN });
  const guard = login(hasKey, { '/plugin/plugin.lua': `${other.origin}/plugin/plugin.lua` });
  await completeJourney(await open(t, { fetch: WITH_KEY.replace('...init', "...init, redirect: 'follow'"), guard }));
  assert.deepEqual(secretsSeenBy(other), ['key']);
});
