import assert from 'node:assert/strict';
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, test } from 'node:test';
import { build } from 'esbuild';
import { install } from './support/commands.mjs';
import { WORK } from './support/packed.mjs';
import { pageOf, SCRIPT, serveSite } from './support/site.mjs';
import { loaded, stopsBy, visit } from './support/visit.mjs';

const FOLDER = join(WORK, 'dialogs');
const PACKAGES = [
  'react@19',
  'react-dom@19',
  '@radix-ui/react-dialog@1',
  '@mui/material@7',
  '@emotion/react@11',
  '@emotion/styled@11',
  '@fluentui/react-dialog@9',
  'bootstrap@5',
  '@popperjs/core@2',
  'jquery@3',
  'jquery-ui@1',
  'focus-trap@7',
];
const PLUGIN = `ASSISTANT = { Title = "Note", Description = "", SystemPrompt = "", SubmitText = "Send", AllowProfiles = false,
  UI = { Type = "FORM", Children = {
    { Type = "DROPDOWN", Props = { Name = "tone", Label = "Tone", Default = { Value = "a", Display = "A" }, Items = { { Value = "a", Display = "A" } } } },
    { Type = "DATE_PICKER", Props = { Name = "day", Label = "Day", PickerVariant = "Inline" } },
  } } }`;
const STOPS = ['Tone', 'Day', 'Choose a date: Day', 'Send', 'Reset'];

let script;
before(async () => {
  mkdirSync(FOLDER);
  writeFileSync(join(FOLDER, 'package.json'), '{}');
  await install(FOLDER, ...PACKAGES);
  cpSync('test/package/consumer/dialogs.jsx', join(FOLDER, 'dialogs.jsx'));
  const options = {
    bundle: true,
    write: false,
    format: 'esm',
    jsx: 'automatic',
    minifySyntax: true,
    logLevel: 'error',
  };
  const define = { 'process.env.NODE_ENV': '"production"' };
  script = (await build({ ...options, define, entryPoints: [join(FOLDER, 'dialogs.jsx')] })).outputFiles[0].text;
});

async function openDialog(t, library, close) {
  const head = `${SCRIPT}<script type="module" src="/dialogs.js"></script>`;
  const files = { '/': pageOf(head, '<button>Behind</button>'), '/dialogs.js': script, '/note.lua': PLUGIN };
  const { origin } = await serveSite(t, { files });
  const page = await visit(t, `${origin}/?library=${library}&close=${close}`);
  page.setDefaultTimeout(30_000);
  await loaded(page.locator('assistant-form'));
  await page.getByRole('button', { name: 'Close' }).focus();
  return page;
}

for (const library of ['none', 'radix', 'mui', 'fluent', 'bootstrap', 'jqueryUi', 'focusTrap']) {
  for (const close of ['before', 'after']) {
    test(`${library}: the keyboard reaches each control once, with a button ${close} the form`, async (t) => {
      const page = await openDialog(t, library, close);
      for (const [key, stops] of Object.entries({ Tab: STOPS, 'Shift+Tab': STOPS.toReversed() })) {
        const wrapsFirst = (key === 'Tab') === (close === 'after');
        if (library === 'none' && wrapsFirst) continue;
        await page.getByRole('button', { name: 'Close' }).focus();
        const seen = await stopsBy(page, key, stops.length + 1);
        assert.deepEqual(seen.slice(0, stops.length), stops, key);
      }
    });
  }

  if (library === 'none') continue;
  test(`${library}: Escape closes an open list or calendar, and only then the dialog`, async (t) => {
    const page = await openDialog(t, library, 'before');
    for (const [opener, popUp] of [
      [page.getByRole('combobox', { name: 'Tone' }), page.getByRole('listbox')],
      [page.getByRole('button', { name: 'Choose a date' }), page.locator('[part~=panel]')],
    ]) {
      await opener.press('Enter');
      await popUp.waitFor();
      await page.keyboard.press('Escape');
      await popUp.waitFor({ state: 'hidden' });
      assert.equal(await page.title(), 'Portal');
    }
    await page.keyboard.press('Escape');
    await page.waitForFunction(() => document.title === 'Closed');
  });
}
