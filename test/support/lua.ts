import assert from 'node:assert/strict';
import { Sandbox } from '../../src/lua/sandbox.js';

/** Ample, so that a loaded machine fails no test. */
export const AMPLE_TIME = 120_000;

/** A sandbox that lasts until the test `t` ends. `files` is the entry's source, or maps paths to sources. */
export function openSandbox(t, files, options = {}) {
  const sources = typeof files === 'string' ? { 'plugin.lua': files } : files;
  const logs = [];
  const reads = [];
  const sandbox = new Sandbox({
    entry: 'plugin.lua',
    async readSource(path) {
      reads.push(path);
      return typeof sources[path] === 'function' ? sources[path]() : sources[path];
    },
    report: (line) => logs.push(line),
    timeout: () => AMPLE_TIME,
    ...options,
  });
  t.after(() => sandbox.release());
  return { sandbox, logs, reads };
}

/** The global `result` after the plugin has run. */
export async function resultOf(t, files) {
  const { sandbox } = openSandbox(t, files);
  const globals = await sandbox.load(['result']);
  sandbox.release();
  return globals.get('result');
}

/** The diagnostic with which a run fails. */
export const failureOf = (run) =>
  run.then(
    () => assert.fail('The run did not fail.'),
    (error) => error.diagnostic ?? assert.fail(error),
  );
