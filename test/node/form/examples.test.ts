import assert from 'node:assert/strict';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { checkPlugin } from '../../../src/check/check-plugin.js';
import { loadAssistant } from '../../../src/core.js';
import { openPlugin } from '../../../src/plugin/open-plugin.js';

const FOLDER = 'examples/plugins';

/** What a user enters and presses, and what the prompt must then say. */
const USES = {
  'meeting-minutes': [
    { subject: 'Budget', date: '2026-05-04', notes: 'Größe' },
    [],
    /tasks.*Budget\n\nDate: 2026-05-04\n\nNotes:\nGröße$/s,
  ],
  'customer-reply': [
    { message: 'It broke.', points: '- Sorry' },
    ['refund', 'refund', 'replacement', 'call'],
    /It broke.*- Sorry\n- We refund[^\n]*\n- We send.*\n- We offer.*friendly/s,
  ],
  'travel-request': [
    {
      destination: 'Ulm',
      dates: '2026-05-04 - 2026-05-05',
      means: ['car'],
      purpose: 'Fair',
      fares: '89.50',
      hotel: '120',
    },
    [],
    /Ulm.*by: Company car.*Total: 209\.50 EUR$/s,
  ],
  'code-review': [
    { change: 'x = 1', release: true },
    ['release'],
    /for correctness, security, tests\..*no-go.*x = 1$/s,
  ],
  translate: [
    { text: 'Typed', document: 'Größe', language: 'other', otherLanguage: 'Welsh' },
    ['document', 'document'],
    /into Welsh.*Text:\nTyped\n\nGröße$/s,
  ],
  summarize: [
    { text: 'unused', source: 'document', document: 'Report', reader: 'specialist', speciality: 'tax law' },
    [],
    /150 words for a specialist in tax law\..*tag en\.\n\nSource:\nReport$/s,
  ],
  rewrite: [
    { text: 'Hi', goals: ['tone', 'shorten'], tone: 'warm' },
    [],
    /shorter\n- Change the tone: warm\n\nText:\nHi$/,
  ],
  email: [{ isReply: true, pasted: 'When?', points: 'Monday', due: '2026-05-04' }, [], /2026-05-04.*Monday.*When\?$/s],
  agenda: [
    { goal: 'Budget', topics: '- One\n\n-\n•Two\n-5 %', room: 'unused', place: 'online', link: 'https://example.org/' },
    [],
    /09:00 to 10:30.*breaks: 0\nLink: https.*:\n- One\n- Two\n- -5 %$/s,
  ],
  proofread: [{ text: 'Teh end', terms: 'Acme' }, [], /only spelling.*Acme\n\nText:\nTeh end$/s],
  'contract-review': [{ document: '§ 1', side: 'Buyer' }, [], /side: Buyer.*Contract:\n§ 1$/s],
  'expense-report': [
    {
      occasion: 'Fair',
      'expenses[0].day': '2026-05-04',
      'expenses[0].amount': '0.10',
      'expenses[0].guests': 'unused',
      'expenses[1].day': '2026-05-05',
      'expenses[1].amount': '0.20',
      'expenses[1].kind': 'meal',
      'expenses[1].guests': 'Two buyers',
    },
    [],
    /1\. 2026-05-04; Travel; 0\.10 EUR\n2\. .*meal; 0\.20 EUR; guests: Two buyers\n\nTotal: 0\.30 EUR$/,
  ],
  onboarding: [
    { role: 'Cook', team: 'Canteen', start: '2026-05-04', reports: '77', goals: 'Soup' },
    [],
    /^(?!.*77).*Cook.*Equipment: Laptop\nGoals: Soup$/s,
  ],
  'ask-documents': [{ question: 'Who pays?' }, [], /^Question: Who pays\?$/],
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
  agenda: [{ finish: '09:05' }, /too short/],
  'contract-review': [{ pasted: '§ 2' }, /One contract/],
  'expense-report': [{ 'expenses[1].kind': 'other' }, /expenses\[1\]\.note": Say what/],
  onboarding: [{ review: '2026-05-04' }, /after the first day/],
  'job-posting': [{ namesSalary: true, highest: '9' }, /below the lowest/],
};

test('the travel request shows the total that it sends', async (t) => {
  const assistant = await loadAssistant({
    files: { 'plugin.lua': readFileSync(`${FOLDER}/travel-request/plugin.lua`) },
  });
  t.after(() => assistant.close());
  await assistant.fill(USES['travel-request'][0]);
  await assistant.fill({ hotel: '0.10' });
  const { prompt, values } = await assistant.buildPrompt();
  assert.deepEqual([values.total, prompt.split('\n').at(-1)], ['89.60', 'Total: 89.60 EUR']);
});

for (const name of readdirSync(FOLDER))
  test(`the example ${name} refuses an empty form, has German texts, and gives its prompt without a warning`, async (t) => {
    const paths = readdirSync(join(FOLDER, name), { recursive: true }).filter((path) =>
      statSync(join(FOLDER, name, path)).isFile(),
    );
    const files = Object.fromEntries(paths.map((path) => [path, readFileSync(join(FOLDER, name, path))]));
    const assistant = await loadAssistant({ files });
    t.after(() => assistant.close());
    await assert.rejects(assistant.buildPrompt(), ({ diagnostic }) => diagnostic.code === 'blocked');
    assert.match(assistant.plugin.iconSvg, /<svg xmlns=/);
    assert.match(String(files['plugin.lua']), /^TRANSLATIONS = \{\s+de = /m);
    const notes = (await checkPlugin(await openPlugin({ files }))).diagnostics;
    assert.deepEqual(
      notes.filter(({ code }) => code.endsWith('-translation')),
      [],
    );
    const [values, callbacks, expected] = USES[name];
    assistant.setValues(values);
    if (assistant.values.documents)
      assistant.attach('documents', [{ kind: 'document', name: 'a.txt', text: 'We do.' }]);
    for (const callback of callbacks) await assistant.runCallback(callback);
    assert.match((await assistant.buildPrompt()).prompt, expected);
    assert.deepEqual(assistant.diagnostics, []);
    if (!MISTAKES[name]) return;
    assistant.setValues(MISTAKES[name][0]);
    await assert.rejects(assistant.buildPrompt(), MISTAKES[name][1]);
  });
