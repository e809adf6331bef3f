import assert from 'node:assert/strict';
import { test } from 'node:test';
import { answered, completeJourney, recogniseText } from './support/journey.mjs';
import { ANSWER, FORM, pageOf, POLICY, SCRIPT, serveSite } from './support/site.mjs';
import { loadError, visit } from './support/visit.mjs';

const TRUSTED_TYPES = `${POLICY}; require-trusted-types-for 'script'; trusted-types lit-html`;
const NO_BLOB = POLICY.replaceAll(' blob:', '');
const withWorker = (url) => FORM.replace('src=', `worker-url="${url}" src=`);

async function open(t, policy, { body = FORM, expected } = {}) {
  const files = { '/': pageOf(SCRIPT, body) };
  const { origin } = await serveSite(t, { files, headers: { 'Content-Security-Policy': policy } });
  return (await visit(t, origin, { expected })).locator('assistant-form');
}

test('a strict policy with Trusted Types sees no violation', async (t) => {
  const form = await open(t, `${TRUSTED_TYPES} assistant-form`, { body: FORM + ANSWER });
  await completeJourney(form);
  await answered(form.page());
  await recogniseText(form);
});

test('a policy without blob: works through the worker URL', async (t) => {
  const policy = `${NO_BLOB}; require-trusted-types-for 'script'; trusted-types lit-html assistant-form`;
  // The file reader tries a worker of its own once, and then reads on the page's thread.
  const expected = /Creating a worker from 'blob:/;
  await completeJourney(await open(t, policy, { body: withWorker('/lib/assistant-form-worker.js'), expected }));
});

for (const [fault, policy, named, body] of [
  ['WebAssembly', POLICY.replace(" 'wasm-unsafe-eval'", ''), /script-src.*'wasm-unsafe-eval'/],
  ['blob: workers', NO_BLOB, /worker-src blob:/],
  ['the Trusted Types policy', TRUSTED_TYPES, /trusted-types.*assistant-form/],
  [
    'the worker URL',
    POLICY.replace("'self' blob:;", "'none';"),
    /worker-src/,
    withWorker('/lib/assistant-form-worker.js'),
  ],
]) {
  test(`a policy that blocks ${fault} gives an error that names the directive`, async (t) => {
    const { code, message } = await loadError(await open(t, policy, { body, expected: /Policy|policy|Trusted/ }));
    assert.equal(code, 'sandbox-blocked');
    assert.match(message, named);
  });
}
