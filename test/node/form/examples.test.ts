import assert from 'node:assert/strict';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { loadAssistant } from '../../../src/core.js';

const FOLDER = 'examples/plugins';

/** What a user enters and presses, and what the prompt must then say. */
const USES = {
  'meeting-minutes': [
    { subject: 'Budget', date: '2026-05-04', notes: 'Größe' },
    [],
    /tasks.*Budget\n\nDate: 4 May 2026\n\nNotes:\nGröße$/s,
  ],
  'customer-reply': [
    { message: 'It broke.', points: '- Sorry' },
    ['refund', 'replacement', 'call'],
    /It broke.*- Sorry\n- We refund.*\n- We send.*\n- We offer.*friendly/s,
  ],
  'travel-request': [
    { destination: 'Ulm', fares: '89,50', hotel: '120' },
    ['addUp'],
    /Ulm.*by: train.*Total: 209\.50 EUR$/s,
  ],
  'code-review': [
    { change: 'x = 1', release: true },
    ['release'],
    /for correctness, security, tests\..*no-go.*x = 1$/s,
  ],
};

for (const name of readdirSync(FOLDER))
  test(`the example ${name} gives its prompt without a warning`, async (t) => {
    const paths = readdirSync(join(FOLDER, name), { recursive: true }).filter((path) =>
      statSync(join(FOLDER, name, path)).isFile(),
    );
    const files = Object.fromEntries(paths.map((path) => [path, readFileSync(join(FOLDER, name, path))]));
    const assistant = await loadAssistant({ files });
    t.after(() => assistant.close());
    const [values, callbacks, expected] = USES[name];
    assistant.setValues(values);
    for (const callback of callbacks) await assistant.runCallback(callback);
    assert.match((await assistant.buildPrompt()).prompt, expected);
    assert.deepEqual(assistant.diagnostics, []);
  });
