import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { createSecret, encryptValue } from '../../../src/node.js';
import { identifyByHeader } from '../../../src/node/gateway/identity.js';
import { serveGateway } from '../../../src/node/gateway/serve.js';
import { answerEvents, chunk, event } from '../../support/chat-events.js';
import { chatServer, streams } from '../../support/chat-server.js';
import { guid, providerLua } from '../../support/config-plugin.js';
import { configArchive, configServer } from '../../support/config-server.js';

export const [CONFIG, PROVIDER] = [guid('a'), guid('1')];
export const KEY = 'sk-example-0123456789abcdef';
export const SECRET = createSecret();
export const MESSAGES = [{ role: 'user', content: 'Hello' }];

/** Leaves this device's own policy out of a test. */
export const NO_POLICY = { policyDirectories: [], env: {}, platform: 'linux' };

/** A provider and a configuration server, and the options of a gateway that uses them. */
export async function backEnd(t, reply = streams(answerEvents('Hello ', 'there'))) {
  const llm = await chatServer(t, reply);
  const parameters = `AdditionalJsonApiParameters = '"temperature": 0.5'`;
  const access = `Hostname = "${llm.origin}", APIKey = "${await encryptValue(KEY, SECRET)}", ${parameters}`;
  const archives = { [CONFIG]: configArchive(CONFIG, providerLua(PROVIDER, 'Chat', access)) };
  const configs = await configServer(t, archives);
  const log = [];
  const options = {
    ...NO_POLICY,
    configs: `${CONFIG}@${configs.url}`,
    secret: SECRET,
    report: (line) => log.push(line),
  };
  return { llm, access, archives, configs, log, options };
}

export async function serve(t, options) {
  const { url, close } = await serveGateway({ ...NO_POLICY, port: 0, ...options });
  t.after(close);
  return url;
}

export const post = (url, body, init = {}) =>
  fetch(`${url}/chat/completions`, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify({ model: PROVIDER, messages: MESSAGES, ...body }),
    ...init,
  });

export const chat = (url, more = {}) => ({
  url: `${url}/chat/completions`,
  model: PROVIDER,
  messages: MESSAGES,
  ...more,
});

/** Sends exactly these headers, which `fetch` does not. */
export const send = (url, headers, method = 'GET') =>
  new Promise((resolve, reject) => {
    const done = async (reply) =>
      resolve({ status: reply.statusCode, headers: reply.headers, body: await text(reply) });
    request(url, { method, headers }, done).on('error', reject).end();
  });

/** A gateway that takes its users from `X-User` and `X-Groups`, and keeps its usage records. */
export async function serveUsers(t, options) {
  const records = [];
  const identify = identifyByHeader('X-User', 'X-Groups');
  const running = await serveGateway({ port: 0, identify, onUsage: (record) => records.push(record), ...options });
  t.after(running.close);
  return { ...running, records };
}

/** The second argument of `fetch` for a user's JSON request. */
export const as = (user, headers = {}) => ({
  headers: { 'Content-Type': 'application/json', 'X-User': user, ...headers },
});

/** The status of a chat request, once its answer has ended. */
export async function statusOf(url, user, body = {}) {
  const response = await post(url, body, as(user));
  await response.text();
  return response.status;
}

/** An answer whose provider states its tokens. */
export const counted = (prompt_tokens, completion_tokens) =>
  streams(
    chunk('Hello', 'stop') + event({ choices: [], usage: { prompt_tokens, completion_tokens } }) + event('[DONE]'),
  );
