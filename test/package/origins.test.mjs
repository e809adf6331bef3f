import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { zipSync } from 'fflate';
import { approvalsLua, configLua, guid } from '../support/config-plugin.ts';
import { node } from './support/commands.mjs';
import { answered, completeJourney } from './support/journey.mjs';
import { PACKAGE } from './support/packed.mjs';
import { ANSWER, FORM, pageOf, PLUGIN, POLICY, SCRIPT, serveSite } from './support/site.mjs';
import { INTRANET, loadError, visit } from './support/visit.mjs';

test('the script and the plugin come from another origin', async (t) => {
  const other = await serveSite(t, { headers: { 'Access-Control-Allow-Origin': '*' } });
  const files = { '/': pageOf(SCRIPT, FORM).replaceAll('src="', `src="${other.origin}`) };
  const policy = POLICY.replace(/(default|script)-src/g, `$& ${other.origin}`);
  const portal = await serveSite(t, { files, headers: { 'Content-Security-Policy': policy } });
  await completeJourney((await visit(t, portal.origin)).locator('assistant-form'));
  assert.deepEqual(
    portal.requests.map(({ url }) => url).filter((url) => url !== '/favicon.ico'),
    ['/'],
  );
});

test('a plugin on an origin without CORS gives an error that says so', async (t) => {
  const other = await serveSite(t, {});
  const { origin } = await serveSite(t, {
    files: { '/': pageOf(SCRIPT, FORM.replace('src="', `src="${other.origin}`)) },
  });
  const page = await visit(t, origin, { expected: /CORS|ERR_FAILED/ });
  assert.match((await loadError(page.locator('assistant-form'))).message, /CORS/);
});

test('plain http on an intranet name: approval works without crypto.subtle, and copying without the clipboard', async (t) => {
  const [hash] = (await node('.', join(PACKAGE, 'dist/cli/assistant-form.js'), 'hash', PLUGIN)).match(/[\dA-F]{64}/);
  const config = zipSync({
    'plugin.lua': Buffer.from(configLua(guid('1'), approvalsLua(`{ PluginHash = "${hash}" }`))),
  });
  const body = `<assistant-config require-approval configs="${guid('1')}@/configs">${FORM}${ANSWER}</assistant-config>`;
  const { port } = await serveSite(t, { files: { '/': pageOf(SCRIPT, body), [`/configs/${guid('1')}.zip`]: config } });
  const page = await visit(t, `http://${INTRANET}:${port}/`);
  assert.deepEqual(await page.evaluate(() => [isSecureContext, 'subtle' in crypto, 'clipboard' in navigator]), [
    false,
    false,
    false,
  ]);
  await completeJourney(page.locator('assistant-form'));

  await (await answered(page)).locator('[part=copy]').click();
  const topic = page.getByRole('textbox', { name: 'Topic' });
  await topic.clear();
  await topic.press('ControlOrMeta+v');
  assert.equal(await topic.inputValue(), 'A **fine** note.');
});
