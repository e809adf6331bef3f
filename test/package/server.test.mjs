import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { node } from './support/commands.mjs';
import { CONSUMER, PACKAGE } from './support/packed.mjs';
import { serveSite } from './support/site.mjs';

const evaluate = (code) => node(CONSUMER, '--input-type=module', '--eval', code);

test('importing any entry on a server neither throws nor prints nor fakes a window', async () => {
  const elements = readdirSync(join(PACKAGE, 'dist/lib/elements'))
    .filter((name) => name.endsWith('.js'))
    .map((name) => `/elements/${name}`);
  const imports = ['', '/core', '/node', ...elements].map((entry) => `import 'assistant-form${entry}';`);
  assert.equal(
    await evaluate(`${imports.join('')} console.log(typeof window, typeof document);`),
    'undefined undefined\n',
  );
});

test('CommonJS can require it', async () => {
  const output = await node(CONSUMER, '--no-warnings', '--print', "typeof require('assistant-form').AssistantForm");
  assert.equal(output, 'function\n');
});

test('the core goes from a URL to a prompt, and lets the process end', async (t) => {
  const { origin } = await serveSite(t, {});
  const output = await evaluate(`import { loadAssistant } from 'assistant-form/core';
    const assistant = await loadAssistant({ src: '${origin}/plugin/' });
    assistant.setValues({ topic: 'budget' });
    await assistant.runCallback('shout');
    console.log((await assistant.buildPrompt()).prompt);`);
  assert.equal(output, 'BUDGET|casual|false|2030-03-05|\n');
});
