// Sends many answers through the built gateway at once, and checks each one character for character.
// Usage: npm run build && node bench/gateway.mjs [streams]
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { cpus } from 'node:os';
import { json } from 'node:stream/consumers';
import { setTimeout as delay } from 'node:timers/promises';
import { createParser } from 'eventsource-parser';
import { strToU8, zipSync } from 'fflate';
import { createGateway, createSecret, encryptValue, toNodeHandler } from '../dist/lib/node.js';

const TOKENS = 250;
const TOKEN_MILLISECONDS = 20;
const ID = 'aaaaaaaa-0000-4000-8000-000000000001';
const KEY = 'benchmark-key';

const token = (stream, index) => `${stream}.${index} größer 🔑 `;

async function listen(handler) {
  const server = createServer(handler);
  await once(server.listen(0, '127.0.0.1', 4096), 'listening');
  return { server, origin: `http://127.0.0.1:${server.address().port}` };
}

/** The gateway has a process of its own, so that its processor time and memory can be told apart. */
async function runGateway({ configs, secret }) {
  const { origin } = await listen(toNodeHandler(createGateway({ configs, secret, allowAnonymous: true })));
  process.on('message', () => process.send({ cpu: process.cpuUsage(), peakKilobytes: process.resourceUsage().maxRSS }));
  process.on('disconnect', () => process.exit());
  process.send(origin);
}

/** The configuration server and the model. No answer goes past its first token until all of a round are open. */
async function startBackEnd(streams, secret) {
  const waiting = [];
  const { server, origin } = await listen(async (request, response) => {
    if (request.method === 'GET') return response.end(archive);
    if (request.headers.authorization !== `Bearer ${KEY}`) return response.writeHead(401).end();
    const stream = (await json(request)).messages[0].content;
    const send = (choice) => response.write(`data: ${JSON.stringify({ choices: [choice] })}\n\n`);
    response.writeHead(200, { 'Content-Type': 'text/event-stream' });
    send({ delta: { content: token(stream, 0) } });
    await new Promise((go) => waiting.push(go) === streams && waiting.splice(0).forEach((resume) => resume()));
    for (let index = 1; index < TOKENS; index += 1) {
      await delay(TOKEN_MILLISECONDS);
      sentAt.set(token(stream, index), performance.now());
      send({ delta: { content: token(stream, index) } });
    }
    send({ delta: {}, finish_reason: 'stop' });
    response.end('data: [DONE]\n\n');
  });
  const lua = `ID = "${ID}" DEPLOYED_USING_CONFIG_SERVER = true
    CONFIG = { LLM_PROVIDERS = { { Id = ID, InstanceName = "Model", UsedLLMProvider = "SELF_HOSTED",
      Hostname = "${origin}", APIKey = "${await encryptValue(KEY, secret)}", Model = { Id = "model" } } } }`;
  const archive = zipSync({ 'plugin.lua': strToU8(lua) });
  return { server, origin };
}

const sentAt = new Map();

/** Whether the answer arrived whole. Adds each token's way from the model to here to `delays`. */
async function receive(base, stream, delays) {
  const response = await fetch(`${base}/chat/completions`, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json', Authorization: `Bearer ${KEY}` },
    body: JSON.stringify({ model: ID, messages: [{ role: 'user', content: `${stream}` }] }),
    signal: AbortSignal.timeout(120_000),
  });
  let received = '';
  const parser = createParser({
    onEvent({ data }) {
      const text = data === '[DONE]' ? data : (JSON.parse(data).choices?.[0].delta.content ?? '');
      if (sentAt.has(text)) delays.push(performance.now() - sentAt.get(text));
      received += text;
    },
  });
  for await (const text of response.body.pipeThrough(new TextDecoderStream())) parser.feed(text);
  return received === `${Array.from({ length: TOKENS }, (_, index) => token(stream, index)).join('')}[DONE]`;
}

async function round(base, streams) {
  sentAt.clear();
  const delays = [];
  const began = performance.now();
  const answers = Array.from({ length: streams }, (_, stream) => receive(base, stream, delays).catch(() => false));
  const whole = (await Promise.all(answers)).filter(Boolean).length;
  delays.sort((a, b) => a - b);
  const percentile = (share) => Number(delays[Math.floor(delays.length * share)]?.toFixed(1));
  const seconds = Number(((performance.now() - began) / 1000).toFixed(1));
  return { whole, lost: streams - whole, seconds, 'median delay (ms)': percentile(0.5), 'p99 (ms)': percentile(0.99) };
}

async function measure(streams) {
  const secret = createSecret();
  const backEnd = await startBackEnd(streams, secret);
  const child = fork(new URL(import.meta.url));
  const tell = async (message) => {
    child.send(message);
    return (await once(child, 'message'))[0];
  };
  const gateway = await tell({ configs: `${ID}@${backEnd.origin}`, secret });
  await (await fetch(`${gateway}/config`)).json();

  const direct = await round(`${backEnd.origin}/v1`, streams);
  const before = await tell('usage');
  const through = await round(gateway, streams);
  const { cpu, peakKilobytes } = await tell('usage');
  child.disconnect();
  backEnd.server.close().closeAllConnections();

  const cpuSeconds = (cpu.user + cpu.system - before.cpu.user - before.cpu.system) / 1e6;
  console.log(`${streams} streams at once, ${TOKENS} tokens each, one every ${TOKEN_MILLISECONDS} ms`);
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
  console.table({ direct, 'through the gateway': through });
  console.log(
    `Gateway: ${cpuSeconds.toFixed(1)} s of processor time, ${Math.round(peakKilobytes / 1024)} MB at its peak`,
  );
  process.exitCode = through.lost === 0 ? 0 : 1;
}

if (process.send) process.once('message', runGateway);
else await measure(Number(process.argv[2] ?? 200));
