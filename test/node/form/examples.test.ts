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
    { destination: 'Ulm', fares: '89.50', hotel: '120' },
    ['addUp'],
    /Ulm.*by: train.*Total: 209\.50 EUR$/s,
  ],
  'code-review': [
    { change: 'x = 1', release: true },
    ['release'],
    /for correctness, security, tests\..*no-go.*x = 1$/s,
  ],
  translate: [
    { document: 'Größe', language: 'other', otherLanguage: 'Welsh' },
    ['document'],
    /into Welsh.*Text:\nGröße$/s,
  ],
  summarize: [
    { text: 'unused', source: 'document', document: 'Report', reader: 'specialist', speciality: 'tax law' },
    [],
    /150 words for a specialist in tax law\.\n\nSource:\nReport$/,
  ],
  rewrite: [
    { text: 'Hi', goals: ['tone', 'shorten'], tone: 'warm' },
    [],
    /shorter\n- Change the tone: warm\n\nText:\nHi$/,
  ],
  email: [{ isReply: true, pasted: 'When?', points: 'Monday', due: '2026-05-04' }, [], /4 May 2026.*Monday.*When\?$/s],
  agenda: [
    { goal: 'Budget', topics: 'One\n\nTwo', room: 'unused', place: 'online', link: 'https://example.org/' },
    [],
    /09:00 to 10:30.*breaks: 0\nLink: https.*- One\n- Two$/s,
  ],
  'job-posting': [
    { title: 'Cook', location: 'Ulm', tasks: 'Soup', contact: 'jobs@example.org', lowest: '77' },
    [],
    /^(?!.*77).*Cook.*Soup.*jobs@example/s,
  ],
};

/** What is wrong across fields, and what the user is then told. */
const MISTAKES = {
  rewrite: [{ goals: ['shorten', 'expand'] }, /not both/],
  email: [{ pasted: ' ' }, /Load or paste/],
  agenda: [{ finish: '09:05' }, /at least 10 minutes, and the meeting has 5/],
  'job-posting': [{ namesSalary: true, highest: '9' }, /below the lowest/],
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
    if (!MISTAKES[name]) return;
    assistant.setValues(MISTAKES[name][0]);
    await assert.rejects(assistant.buildPrompt(), MISTAKES[name][1]);
  });
