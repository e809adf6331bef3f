// Runs the Node tests and the browser tests side by side. Arguments narrow the run to the files whose paths hold them.
// With --watch, it runs them again on each change.
import { parseArgs } from 'node:util';
import { succeeds } from './dev/run-script.mjs';
import { watchSources } from './dev/watch-sources.mjs';
import { findChromium } from './find-browser.mjs';
import { testFiles } from './test-files.mjs';

const RUNNER = 'node_modules/@web/test-runner/dist/bin.js';

const { values, positionals } = parseArgs({ options: { watch: { type: 'boolean' } }, allowPositionals: true });

async function passes() {
  const [node, browser] = ['test/node', 'test/browser'].map((folder) => testFiles(folder, positionals));
  if (node.length + browser.length === 0) {
    console.error(`No test file matches ${positionals.join(', ')}.`);
    return false;
  }
  if (browser.length > 0) process.env.CHROME_PATH = await findChromium();
  if (!(await succeeds('scripts/generate.mjs'))) return false;
  const nodeRun = node.length === 0 ? undefined : succeeds('scripts/test-node.mjs', positionals);
  const browserRun = browser.length === 0 || succeeds(RUNNER, browser, { printAfter: nodeRun });
  const [inNode, inBrowser] = await Promise.all([nodeRun ?? true, browserRun]);
  if (!inNode && browser.length > 0) console.error('Some Node tests failed. They are listed above the browser tests.');
  return inNode && inBrowser;
}

if (values.watch) {
  await watchSources(['src', 'test', 'stories', 'scripts', 'docs', 'examples'], async () => {
    console.log(`\n${(await passes()) ? 'Passed' : 'Failed'}. The tests run again when you save.`);
  });
} else process.exitCode = (await passes()) ? 0 : 1;
