import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after, before, test } from 'node:test';
import { setTimeout as delay } from 'node:timers/promises';
import { chromium } from 'playwright-core';
import { CHROMIUM_ARGS, findChromium } from '../../../scripts/find-browser.mjs';
import { createSecret, encryptValue } from '../../../src/node.js';
import { serveGateway } from '../../../src/node/gateway/serve.js';
import { browserBuild } from '../../support/browser-build.js';
import { answerEvents, chunk, ending } from '../../support/chat-events.js';
import { chatServer, fails, startEvents, streams } from '../../support/chat-server.js';
import { assistantLua, guid, providerLua, settingsLua, termsLua } from '../../support/config-plugin.js';
import { configArchive } from '../../support/config-server.js';
import { HANDBOOK, searchFields } from '../../support/handbook.js';
import { llamaServer } from '../../support/llama-server.js';
import { loopbackServer, status } from '../../support/loopback-server.js';
import { whisperServer } from '../../support/whisper-server.js';
import { freePort, webServer } from './web-server.js';

const [CONFIG, PROVIDER] = [guid('a'), guid('1')];
const KEY = 'sk-example-0123456789abcdef';

let browser, library;

before(async () => {
  library = await browserBuild();
  browser = await chromium.launch({ executablePath: await findChromium(), args: CHROMIUM_ARGS });
});

after(() => browser?.close());

/** A portal as the manual for administrators sets it up. */
async function deploy(t, reply, { bypassCSP = false, ...options } = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'portal-'));
  const write = (path, content) => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  };
  const [secret, llm, port] = [createSecret(), await chatServer(t, reply), await freePort(t)];
  const server = await webServer(t, folder, `http://127.0.0.1:${port}`);
  const access = `Hostname = "${llm.origin}", APIKey = "${await encryptValue(KEY, secret)}"`;
  const publish = (name, ...lines) =>
    write(`public/configs/${CONFIG}.zip`, configArchive(CONFIG, providerLua(PROVIDER, name, access), ...lines));
  publish('Company model');
  write('policy/config0.yaml', `id: "${CONFIG.toUpperCase()}"\nserver_url: "${server.origin}/configs"\n`);
  write('policy/config_encryption_secret.yaml', `config_encryption_secret: "${secret}"\n`);
  for (const file of library) write(`public/lib/${file.fileName}`, file.code ?? file.source);
  write('public/plugin.lua', assistantLua());
  write('public/memo.lua', assistantLua('{ Type = "FILE_CONTENT_READER", Props = { Name = "memo" } }'));
  const reader = 'Name = "page", UserPrompt = "Read this.", Preselect = true, PreselectContentCleanerAgent = true';
  write('public/reader.lua', assistantLua(`{ Type = "WEB_CONTENT_READER", Props = { ${reader} } }`));
  write('public/search.lua', assistantLua(searchFields().join(',')));
  const policy = { policyDirectories: [join(folder, 'policy')], env: {}, platform: 'linux' };
  const gateway = await serveGateway({ ...policy, port, ...options });
  const page = await browser.newPage({ bypassCSP });
  t.after(async () => {
    await Promise.all([page.close(), gateway.close()]);
    rmSync(folder, { recursive: true });
  });
  const open = (body) => {
    write('public/index.html', `<!doctype html><script type="module" src="/lib/assistant-form.js"></script>${body}`);
    return page.goto(`${server.origin}/index.html`);
  };
  return { llm, server, gateway, page, open, publish, secret };
}

const FORM = '<assistant-form id="helper" src="/plugin.lua"></assistant-form>';
const ANSWER = '<assistant-answer for="helper"></assistant-answer>';
const providerNames = (page) =>
  page.locator('assistant-config').evaluate(async (config) => {
    await config.refresh();
    return config.providers.map(({ name }) => name);
  });

test('from a policy file and an encrypted key to an answer in the browser', async (t) => {
  const begins = (response) => startEvents(response).write(chunk('**Größe** is'));
  const { llm, server, page, open, publish } = await deploy(t, begins, { refreshInterval: 0.05 });
  const problems = [];
  await page.addInitScript(`{
    const send = fetch;
    window.received = [];
    window.fetch = async (url, init) => {
      const response = await send(url, { ...init, signal: undefined });
      received.push(response.clone().text());
      return response;
    };
  }`);
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (line) => /Content Security Policy/.test(line.text()) && problems.push(line.text()));
  await open(`<assistant-config gateway="/ai">${FORM}${ANSWER}</assistant-config>`);
  await page.getByRole('textbox', { name: 'Topic' }).fill('Größe');
  assert.deepEqual(await providerNames(page), ['Company model']);
  await page.getByRole('button', { name: 'Send' }).click();

  // The first words show while the model is still writing, so nothing on the way holds them back.
  const answer = page.getByRole('region', { name: 'Answer' });
  await answer.getByText('Größe is').waitFor();
  const [{ headers, body, response }] = llm.calls;
  response.end(chunk(' German for size.') + ending());
  await answer.getByText('Größe is German for size.').waitFor();
  assert.deepEqual([headers.authorization, body.model], [`Bearer ${KEY}`, 'small']);
  assert.equal(body.messages[1].content, 'context:\nExplain this.\n---\nuser prompt:\nGröße');

  while (!server.statuses(/\.zip/).includes(304)) await providerNames(page).then(() => delay(50));
  publish('A renamed model with a longer name');
  while ((await providerNames(page))[0] === 'Company model') await delay(50);
  assert.equal(await page.getByRole('textbox', { name: 'Topic' }).inputValue(), 'Größe');

  const received = (await page.evaluate('Promise.all(received)')).join();
  assert.match(received, /Company model.*German for size/s);
  assert.doesNotMatch(received, new RegExp(`${KEY}|ENC:|${CONFIG}`));
  assert.deepEqual(problems, []);
});

test('a plain form loads nothing of configurations or answers', async (t) => {
  const { page, open } = await deploy(t);
  const loaded = [];
  page.on('request', (request) => loaded.push(request.url()));
  await open(FORM);
  await page.getByRole('button', { name: 'Send' }).click();
  const chunks = library.filter(({ fileName }) => loaded.some((url) => url.endsWith(fileName)));
  const modules = chunks.flatMap(({ moduleIds }) => moduleIds).map((id) => id.replaceAll('\\', '/'));
  assert.ok(modules.some((id) => id.endsWith('/form/form.ts')));
  assert.deepEqual(
    modules.filter((id) => /src\/(enterprise|llm)\/|\/(marked|eventsource-parser|@noble)\//.test(id)),
    [],
  );
});

test('a browser revalidates an archive on another origin that only allows CORS', async (t) => {
  const { page, open } = await deploy(t, undefined, { bypassCSP: true });
  const archive = configArchive(CONFIG, providerLua(PROVIDER, 'Direct'));
  const other = await loopbackServer(t, ({ headers }, response) =>
    response
      .writeHead(headers['if-none-match'] ? 304 : 200, { ETag: '"1"', 'Access-Control-Allow-Origin': '*' })
      .end(archive),
  );
  await open(`<assistant-config configs="${CONFIG}@${other.origin}">${FORM}</assistant-config>`);
  await page.locator('assistant-config').evaluate((config) => config.settled());
  assert.deepEqual(await providerNames(page), ['Direct']);
  assert.deepEqual(
    other.requests.map(({ method, headers }) => `${method} ${headers['if-none-match']}`),
    ['GET undefined', 'GET "1"'],
  );
});

test('a fetched page cannot run as the portal, and another site cannot use the gateway', async (t) => {
  const site = await loopbackServer(t, {
    '/page': status(200, { 'Content-Type': 'text/html' }, '<script>localStorage.ran = 1</script>'),
    '/script': status(200, { 'Content-Type': 'text/javascript' }, 'localStorage.ran = 1'),
    '/': status(200, { 'Content-Type': 'text/html' }, '<title>Another site</title>'),
  });
  const { server, page, open } = await deploy(t, undefined, { pageHosts: [`127.0.0.1:${site.port}`] });
  const proxied = (path) => `${server.origin}/ai/page?url=${site.origin}${path}`;
  await open(`<script src="${proxied('/script')}"></script><a href="${proxied('/page')}">Open</a>`);
  await Promise.all([page.waitForEvent('download'), page.getByRole('link').click()]);
  assert.equal(await page.evaluate(() => localStorage.ran), undefined);
  assert.deepEqual(
    site.requests.map(({ url }) => url),
    ['/script', '/page'],
  );

  await page.goto(site.origin);
  await page.evaluate((url) => fetch(url, { mode: 'no-cors' }).catch(() => {}), proxied('/secret'));
  assert.ok(site.requests.every(({ url }) => url !== '/secret'));
});

test('the web reader fetches through the gateway, and the model cleans the page', async (t) => {
  const site = await loopbackServer(t, { '/': status(200, { 'Content-Type': 'text/html' }, '<p>Advert. Story.</p>') });
  const { page, open, llm } = await deploy(t, streams(answerEvents('Story.')), {
    pageHosts: [`127.0.0.1:${site.port}`],
  });
  await open(`<assistant-config gateway="/ai">${FORM.replace('plugin', 'reader')}${ANSWER}</assistant-config>`);
  const form = page.locator('assistant-form');
  await form.evaluate((element) => void (element.contentCleaner = element.nextElementSibling.contentCleaner));
  const read = async (url) => {
    await page.locator('assistant-web-content-reader').getByRole('textbox').first().fill(url);
    await page.getByRole('button', { name: 'Fetch' }).click();
    return form.evaluate((element) => element.settled().then(() => element.values.page));
  };
  assert.equal(await read(site.origin), 'Story.');
  assert.match(llm.calls[0].body.messages[1].content, /Advert\. Story\./);
  await read(`http://localhost:${site.port}`);
  await page.getByText('are not allowed').first().waitFor();
});

for (const way of ['gateway', 'configs']) {
  test(`terms and the minimum confidence hold in a page with ${way}`, async (t) => {
    const { llm, page, open, publish } = await deploy(t, streams(answerEvents('Done')), { refreshInterval: 0.001 });
    const rate = (level) =>
      settingsLua({
        'DataConfidence.EnforceGlobalMinimumConfidence': 'true',
        'DataConfidence.GlobalMinimumConfidence': '"MEDIUM"',
        'DataConfidence.ConfidenceScheme': '"CUSTOM"',
        'DataConfidence.CustomConfidenceScheme': `{ SELF_HOSTED = "${level}" }`,
      });
    const source = way === 'gateway' ? 'gateway="/ai"' : `configs="${CONFIG}@/configs"`;
    const visit = () => open(`<assistant-config ${source}>${FORM}</assistant-config>`);
    const submit = () => page.locator('assistant-form').evaluate(async (form) => (await form.submit())?.provider.name);
    publish('Company model', termsLua(guid('c'), 'Terms'), rate('HIGH'));
    await visit();
    while (
      (await page.locator('assistant-config').evaluate(async (config) => (await config.refresh(), config.settings)))[
        'DataConfidence.ConfidenceScheme'
      ] !== 'CUSTOM'
    );
    assert.equal(await submit(), undefined);
    await page.getByRole('button', { name: 'I agree' }).click();
    await visit();
    assert.equal(await submit(), 'Company model');

    publish('Company model', rate('LOW'));
    while ((await providerNames(page)).length > 0);
    await page.getByText('allows none of the providers').waitFor();
    assert.deepEqual([await submit(), llm.calls], [undefined, []]);
  });
}

test('a prohibition reaches the page with and without a gateway, and a refused image is said plainly', async (t) => {
  const refuses = fails(404, { error: { message: 'No endpoints found that support image input' } });
  const { llm, page, open, publish } = await deploy(t, refuses, { refreshInterval: 0.05 });
  await open(`<assistant-config gateway="/ai">${FORM}${ANSWER}</assistant-config>`);
  await page.getByLabel('Topic').fill('Photos');
  await page.getByRole('button', { name: 'Send' }).click();
  await page.getByText('This model cannot read images.').first().waitFor();

  publish('Company model', settingsLua({ 'DataApp.ProhibitedProviders': '{ "self_hosted" }' }));
  for (let tries = 0; (await providerNames(page)).length > 0; await delay(50)) assert.ok(++tries < 200);
  for (const source of ['gateway="/ai"', `configs="${CONFIG}@/configs"`]) {
    await open(`<assistant-config ${source}>${FORM}${ANSWER}</assistant-config>`);
    await page.getByText('allows none of the providers').first().waitFor();
    assert.deepEqual(await providerNames(page), []);
  }
  assert.equal(llm.calls.length, 1);
});

const skip = !process.env.LLAMA_SERVER && 'LLAMA_SERVER is not set';

test("a handbook is embedded once by llama.cpp's server, and not against the policy", { skip }, async (t) => {
  // The tiny model's tokens are bytes.
  const llama = await llamaServer(t, KEY, ['--embeddings', '--pooling', 'mean', '--ubatch-size', 1024]);
  const calls = [];
  const options = {
    refreshInterval: 0.05,
    onUsage: ({ provider, status }) => provider !== PROVIDER && calls.push(status),
  };
  const { page, open, publish, secret } = await deploy(t, streams(answerEvents('So')), options);
  const access = `Hostname = "${llama.origin}", APIKey = "${await encryptValue(KEY, secret)}"`;
  const vectors = providerLua(guid('2'), 'Vectors', access, 'EMBEDDING_PROVIDERS');
  const adopt = async (name, ...lines) => {
    publish(name, ...lines);
    while ((await providerNames(page))[0] !== name) await delay(50);
  };
  const ask = async (question) => {
    await page.getByRole('textbox', { name: 'question', exact: true }).fill(question);
    return page.locator('assistant-form').evaluate(async (form) => (await form.submit()).searches[0]);
  };
  await open(`<assistant-config gateway="/ai">${FORM.replace('plugin', 'search')}${ANSWER}</assistant-config>`);
  await adopt('First', vectors);
  await page.locator('input[type=file]').setInputFiles({ name: 'a.txt', mimeType: '', buffer: Buffer.from(HANDBOOK) });

  // No word fits, so a match is the embedder's.
  const { hasMatch, embedderError } = await ask('zzz');
  assert.deepEqual([hasMatch, embedderError, calls], [true, undefined, ['ok', 'ok']]);
  await adopt('Second', vectors);
  await page.locator('assistant-answer [part=copy]').waitFor();
  await page.locator('assistant-answer textarea').fill('Where are bicycles?');
  await page.keyboard.press('Enter');
  await page.getByText('Only excerpts').nth(1).waitFor();
  assert.equal(calls.length, 3);

  llama.kill();
  await ask('Who grants leave?');
  await page.getByText('found by words alone').waitFor();
  const forbidden = providerLua(guid('2'), 'Vectors', `${access}, UsedLLMProvider = "OPEN_AI"`, 'EMBEDDING_PROVIDERS');
  await adopt('Third', forbidden, settingsLua({ 'DataApp.ProhibitedProviders': '{ "OPEN_AI" }' }));
  calls.length = 0;
  const unembedded = await ask('yyy');
  assert.deepEqual([unembedded.hasMatch, unembedded.embedderError, calls], [false, undefined, []]);
});

const hasWhisper = { skip: !process.env.WHISPER_SERVER && 'WHISPER_SERVER is not set' };

test("a recording reaches whisper.cpp's server, but not past open terms or a prohibition", hasWhisper, async (t) => {
  const whisper = await whisperServer(t);
  const calls = [];
  const options = { refreshInterval: 0.05, onUsage: ({ status }) => calls.push(status) };
  const { page, open, publish } = await deploy(t, streams(answerEvents('So')), options);
  const adopt = async (name, ...lines) => {
    const speech = providerLua(guid('2'), 'Our Whisper', `Hostname = "${whisper.origin}"`, 'TRANSCRIPTION_PROVIDERS');
    publish(name, speech, settingsLua({ 'DataApp.UseTranscriptionProvider': `"${guid('2')}"` }), ...lines);
    while ((await providerNames(page))[0] !== name) await delay(50);
  };
  const attach = async () => {
    const content = readFileSync(new URL('../../fixtures/readers/tone.webm', import.meta.url));
    await page.locator('input[type=file]').setInputFiles({ name: 'talk.webm', mimeType: '', buffer: content });
    await page.getByText('the sound is sent to Our Whisper').waitFor();
  };
  const transcribe = async (outcome) => {
    await page.getByRole('button', { name: 'Transcribe' }).click();
    await page.getByRole('alert').getByText(outcome).first().waitFor();
  };
  await open(`<assistant-config gateway="/ai">${FORM.replace('plugin', 'memo')}</assistant-config>`);
  await adopt('First');
  await attach();

  await adopt('Second', termsLua(guid('c'), 'Terms'));
  await page.getByRole('button', { name: 'No', exact: true }).click();
  await transcribe(/terms/i);
  assert.deepEqual(calls, []);

  // The tiny model hears no words. The server would refuse the WebM file itself.
  await adopt('Third');
  await transcribe('talk.webm: No speech was heard.');
  while (calls.length === 0) await delay(10);

  await attach();
  await adopt(
    'Fourth',
    'CONFIG.TRANSCRIPTION_PROVIDERS[1].UsedLLMProvider = "OPEN_AI"',
    settingsLua({ 'DataApp.ProhibitedProviders': '{ "OPEN_AI" }' }),
  );
  await transcribe('transcription is not available here');
  assert.deepEqual(calls, ['ok']);
});
