import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { chromium } from 'playwright-core';
import { CHROMIUM_ARGS, findChromium } from '../../../scripts/find-browser.mjs';
import { AMPLE, folderWith } from './run-command.js';

const BIN = JSON.parse(readFileSync('package.json', 'utf8')).bin['assistant-form'];
const skip = ![BIN, 'dist/preview', 'dist/browser'].every((path) => existsSync(path)) && 'needs npm run build';

test('an author goes from init to a preview that keeps the entries across saves', { skip }, async (t) => {
  const folder = folderWith(t);
  execFileSync(process.execPath, [BIN, 'init', folder]);
  const starter = readFileSync(join(folder, 'plugin.lua'), 'utf8');
  const save = (from, to) => writeFileSync(join(folder, 'plugin.lua'), starter.replace(from, to));
  const preview = spawn(process.execPath, [BIN, 'preview', folder, '--port', '0', ...AMPLE]);
  t.after(() => preview.kill());
  const [url] = /http\S+/.exec(await once(preview.stdout, 'data'));

  const browser = await chromium.launch({ executablePath: await findChromium(), args: CHROMIUM_ARGS });
  t.after(() => browser.close());
  const page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  const complaints = [];
  page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
  page.on('pageerror', (error) => complaints.push(error.message));
  const shows = (region, text) => page.getByRole('region', { name: region }).getByText(text).waitFor();

  await page.goto(url);
  await page.getByRole('textbox', { name: 'Text' }).clear();
  await page.getByRole('textbox', { name: 'Text' }).pressSequentially('My words');
  await shows('Prompt', /friendly tone\.\s+My words/);
  save('ASSISTANT = {', 'ASSISTANT = { {');
  await shows('Problems', '1 error');
  save('local task = "Rewrite', 'LogInfo("built") local task = "Redo');
  await shows('Prompt', /Redo this text in a friendly tone\.\s+My words/);
  await shows('Problems', 'None');
  await shows('Log', 'built');
  assert.deepEqual(complaints, []);

  preview.kill('SIGINT');
  await page.getByText('Stopped.').waitFor();
});
