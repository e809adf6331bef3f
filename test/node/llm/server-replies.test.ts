import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ask } from '../../../src/llm/ask.js';
import { SERVER_REPLIES } from '../../support/server-replies.js';
import { backEnd, chat, serve } from '../gateway/set-up.js';

test('what servers send ends the same way directly and through the gateway', { concurrency: true }, async (t) => {
  const { llm, options } = await backEnd(t, (response, { messages }) =>
    SERVER_REPLIES[messages[0].content][1](response),
  );
  const routes = { directly: `${llm.origin}/v1`, 'through the gateway': await serve(t, options) };
  const cases = Object.entries(routes).flatMap(([route, url]) =>
    SERVER_REPLIES.map(([name, , { detail = /^$/, ...expected }], index) =>
      t.test(`${name}, ${route}`, async () => {
        let shown = { text: '', sources: [] };
        const request = chat(url, { messages: [{ role: 'user', content: `${index}` }] });
        const error = await ask(request, (text, sources) => (shown = { text, sources })).then(
          () => undefined,
          (error) => error,
        );
        assert.deepEqual(
          { ...shown, code: error?.code, isTooLong: error?.facts.isTooLong ?? false },
          { text: '', sources: [], code: undefined, isTooLong: false, ...expected },
        );
        assert.match(error?.facts.detail ?? '', detail);
      }),
    ),
  );
  await Promise.all(cases);
});
