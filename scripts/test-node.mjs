// Node 20's test runner takes no patterns, and not every shell expands them. Arguments narrow the run to those paths.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { findChromium } from './find-browser.mjs';
import { testFiles } from './test-files.mjs';

const wanted = process.argv.slice(2);
const files = testFiles('test/node', wanted);
if (files.length === 0) throw new Error(`No test file matches ${wanted.join(', ')}.`);

// Before the files run side by side, since it may install a browser.
if (files.some((file) => readFileSync(file, 'utf8').includes('findChromium')))
  process.env.CHROME_PATH = await findChromium();

// Node would leave one core idle, which is half of a small machine.
const concurrency = availableParallelism();
const flags = ['--import', 'tsx', '--test', `--test-concurrency=${concurrency}`, '--test-reporter=spec'];
const env = { ...process.env, TEST_RUN_FOLDER: mkdtempSync(join(tmpdir(), 'assistant-form-tests-')) };
// Ctrl+C ends the tests, and this process then removes their folder.
process.on('SIGINT', () => {});
process.exitCode = spawnSync(process.execPath, [...flags, ...files], { stdio: 'inherit', env }).status ?? 1;
rmSync(env.TEST_RUN_FOLDER, { recursive: true, force: true });
