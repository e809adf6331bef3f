// Sends many answers through the built gateway at once, and checks each one character for character. Identity, quotas on
// Redis and the usage log are on. Then it replaces one of two instances behind nginx, under the same load.
// Usage: npm run build && node bench/gateway.mjs [streams] [another build's dist/cli/assistant-form.js, to run beside it]
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer, request } from 'node:http';
import { cpus, loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { setTimeout as delay } from 'node:timers/promises';
import { createParser } from 'eventsource-parser';
import { strToU8, zipSync } from 'fflate';
import { tsImport } from 'tsx/esm/api';
import { createSecret, encryptValue } from '../dist/lib/node.js';

const support = (name) => tsImport(`../test/support/${name}.ts`, import.meta.url);
const { documentedProxy, gatewayProcess } = await support('deployment');
const { nginx } = await support('nginx');
const { lacksRedis, redisServer } = await support('redis-server');

const STREAMS = Number(process.argv[2] ?? 500);
const OTHER_BUILD = process.argv[3];
const THIS_BUILD = new URL('../dist/cli/assistant-form.js', import.meta.url);
const TOKENS = 250;
const TOKEN_MILLISECONDS = 20;
const MAX_MEGABYTES = 300;
const ID = 'aaaaaaaa-0000-4000-8000-000000000001';
const KEY = 'benchmark-key';
/** Has a gateway's process tell its processor time and memory when it is asked. */
const PROBE = `process.on('message', () => process.send(process.resourceUsage())); process.channel.unref();`;

const token = (stream, index) => `${stream}.${index} größer 🔑 `;
const rounded = (value, digits = 1) => Number(value?.toFixed(digits));

const cleanUps = [];
const scope = { after: (cleanUp) => cleanUps.unshift(cleanUp) };
const sentAt = new Map();
let lastStream = 0;
let barrier;

/** No answer goes past its first token until `count` are open. */
function holdAnswers(count) {
  let open;
  const opened = new Promise((resolve) => (open = resolve));
  barrier = { opened, arrive: () => (--count === 0 && open(), opened) };
  sentAt.clear();
}

/** The configuration server and the model. */
async function startBackEnd(secret) {
  const server = createServer(async (request, response) => {
    if (request.method === 'GET') return response.end(archive);
    if (request.headers.authorization !== `Bearer ${KEY}`) return response.writeHead(401).end();
    const stream = (await json(request)).messages[0].content;
    const send = (choice, usage) => response.write(`data: ${JSON.stringify({ choices: [choice], usage })}\n\n`);
    response.writeHead(200, { 'Content-Type': 'text/event-stream' });
    send({ delta: { content: token(stream, 0) } });
    await barrier.arrive();
    for (let index = 1; index < TOKENS; index += 1) {
      await delay(TOKEN_MILLISECONDS);
      sentAt.set(token(stream, index), performance.now());
      send({ delta: { content: token(stream, index) } });
    }
    send({ delta: {}, finish_reason: 'stop' }, { prompt_tokens: 1, completion_tokens: TOKENS });
    response.end('data: [DONE]\n\n');
  });
  await once(server.listen(0, '127.0.0.1', 4096), 'listening');
  scope.after(() => server.close().closeAllConnections());
  const origin = `http://127.0.0.1:${server.address().port}`;
  const lua = `ID = "${ID}" DEPLOYED_USING_CONFIG_SERVER = true
    CONFIG = { LLM_PROVIDERS = { { Id = ID, InstanceName = "Model", UsedLLMProvider = "SELF_HOSTED",
      Hostname = "${origin}", APIKey = "${await encryptValue(KEY, secret)}", Model = { Id = "model" } } } }`;
  const archive = zipSync({ 'plugin.lua': strToU8(lua) });
  return origin;
}

/** Whether the answer arrived whole. Adds each token's way from the model to here to `delays`. */
async function receive(base, delays = []) {
  const stream = `${++lastStream}`;
  // `fetch` would take as much processor time as the gateway does.
  const headers = {
    'Content-Type': 'application/json',
    Authorization: `Bearer ${KEY}`,
    'X-User': stream,
    Cookie: stream,
  };
  const sent = request(`${base}/chat/completions`, { method: 'POST', headers, signal: AbortSignal.timeout(240_000) });
  sent.on('error', () => {}).end(JSON.stringify({ model: ID, messages: [{ role: 'user', content: stream }] }));
  const [response] = await once(sent, 'response');
  let received = '';
  const parser = createParser({
    onEvent({ data }) {
      const text = data === '[DONE]' ? data : (JSON.parse(data).choices?.[0].delta.content ?? '');
      if (sentAt.has(text)) delays.push(performance.now() - sentAt.get(text));
      received += text;
    },
  });
  await once(
    response.setEncoding('utf8').on('data', (text) => parser.feed(text)),
    'end',
  );
  return received === `${Array.from({ length: TOKENS }, (_, index) => token(stream, index)).join('')}[DONE]`;
}

async function round(base) {
  const delays = [];
  const began = performance.now();
  const answers = await Promise.all(Array.from({ length: STREAMS }, () => receive(base, delays).catch(() => false)));
  delays.sort((a, b) => a - b);
  const percentile = (share) => rounded(delays[Math.floor(delays.length * share)]);
  const seconds = rounded((performance.now() - began) / 1000);
  return { lost: lostOf(answers), seconds, 'median delay (ms)': percentile(0.5), 'p99 (ms)': percentile(0.99) };
}

const lostOf = (answers) => answers.filter((isWhole) => !isWhole).length;

async function measuredRound({ url, child }) {
  const usage = async () => (child.send('usage'), (await once(child, 'message'))[0]);
  const cpuSeconds = ({ userCPUTime, systemCPUTime }) => (userCPUTime + systemCPUTime) / 1e6;
  const before = await usage();
  const result = await round(url);
  const after = await usage();
  return {
    ...result,
    'processor (s)': rounded(cpuSeconds(after) - cpuSeconds(before), 2),
    'peak (MB)': after.maxRSS >> 10,
  };
}

/** Stops and starts one instance once all streams are open, while further questions keep coming. */
async function replacingRound(proxy, old, start) {
  const running = round(proxy);
  await Promise.race([barrier.opened, running]);
  let isReplaced = false;
  const replaced = old
    .stop()
    .then(() => start(old.port))
    .finally(() => (isReplaced = true));
  const further = [];
  while (!isReplaced) {
    further.push(receive(proxy).catch(() => false));
    await delay(200);
  }
  await replaced;
  const result = await running;
  return { ...result, lost: result.lost + lostOf(await Promise.all(further)), 'further streams': further.length };
}

async function measure() {
  const secret = createSecret();
  const backEnd = await startBackEnd(secret);
  const folder = mkdtempSync(join(tmpdir(), 'gateway-bench-'));
  scope.after(() => rmSync(folder, { recursive: true, force: true }));
  const usageLog = join(folder, 'usage.jsonl');
  const plain = ['--configs', `${ID}@${backEnd}`, '--policy-dir', folder];
  const quota = [
    '--requests-per-minute',
    '30',
    '--tokens-per-day',
    '500000',
    '--redis',
    (await redisServer(scope)).url,
  ];
  const allOn = [...plain, '--user-header', 'X-User', ...quota, '--usage-log', usageLog];
  const start = (port = '0', program = THIS_BUILD, flags = allOn) =>
    gatewayProcess(scope, program, [...flags, '--port', port], {
      env: { MINDWORK_AI_STUDIO_ENTERPRISE_CONFIG_ENCRYPTION_SECRET: secret },
      execArgv: ['--import', `data:text/javascript,${PROBE}`],
    });

  const results = {};
  holdAnswers(STREAMS);
  results.direct = await round(`${backEnd}/v1`);

  // Side by side, both builds meet the same load on the machine.
  const builds = [await start(), ...(OTHER_BUILD ? [await start('0', OTHER_BUILD, plain)] : [])];
  holdAnswers(STREAMS * builds.length);
  const [own, other] = await Promise.all(builds.map(measuredRound));
  Object.assign(results, { gateway: own }, other && { 'other build': other });

  const pair = [builds[0], await start()];
  const proxy = await documentedProxy(
    scope,
    folder,
    pair.map(({ port }) => port),
    (cookie) => [cookie],
  );
  holdAnswers(STREAMS);
  results['one of two replaced'] = await replacingRound(proxy, pair[0], start);
  await pair[1].stop();

  console.log(`${STREAMS} streams at once, ${TOKENS} tokens each, one every ${TOKEN_MILLISECONDS} ms`);
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}, load ${rounded(loadavg()[0])}`);
  console.table(results);
  console.log(`Usage records: ${readFileSync(usageLog, 'utf8').split('\n').length - 1}`);
  if (other)
    console.log(`Processor time: ${rounded(own['processor (s)'] / other['processor (s)'], 2)} × the other build's`);
  for (const { log } of pair) process.stderr.write(log());
  return Object.values(results).every(({ lost }) => lost === 0) && own['peak (MB)'] < MAX_MEGABYTES;
}

try {
  if (lacksRedis || !nginx) throw new Error('This benchmark needs redis-server and nginx.');
  process.exitCode = (await measure()) ? 0 : 1;
} finally {
  for (const cleanUp of cleanUps) await cleanUp();
}
