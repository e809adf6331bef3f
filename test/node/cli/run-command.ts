import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { setTimeout as delay } from 'node:timers/promises';
import { main } from '../../../src/node/cli/main.js';

/** So that a loaded machine fails no test. */
export const AMPLE = ['--script-timeout', '120000'];

/** A folder with these files, and with a space in its path, until the test `t` ends. */
export function folderWith(t, files = {}) {
  const folder = mkdtempSync(join(realpathSync(tmpdir()), 'assistant form '));
  t.after(() => rmSync(folder, { recursive: true, force: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

function begin(args, { input = '', env = {}, isTTY = false } = {}) {
  const seen = { stdout: '', stderr: '' };
  const output = (name) => Object.assign(new PassThrough(), { isTTY }).on('data', (chunk) => (seen[name] += chunk));
  let interrupt;
  const interruption = new Promise((resolve) => (interrupt = resolve));
  const surroundings = {
    stdin: Readable.from([Buffer.from(input)]),
    stdout: output('stdout'),
    stderr: output('stderr'),
  };
  const ended = main(args, { ...surroundings, env, interrupted: () => interruption }).then(async (code) => {
    await delay(0);
    return { code, ...seen };
  });
  return { seen, ended, interrupt };
}

export const run = (args, options?) => begin(args, options).ended;

/** Starts a command that serves, and gives its URL. It is interrupted when the test ends. */
export async function start(t, args, options?) {
  const { seen, ended, interrupt } = begin([...args, '--port', '0', '--json'], options);
  t.after(() => (interrupt(), ended));
  await until(() => seen.stdout || seen.stderr.includes('--help'));
  const { url } = JSON.parse(seen.stdout);
  if (!url) throw new Error(seen.stdout);
  return { url, seen, stop: () => (interrupt(), ended) };
}

export async function until(condition) {
  for (const end = Date.now() + 120_000; !(await condition()); await delay(20)) {
    if (Date.now() > end) throw new Error(`It never came true: ${condition}`);
  }
}
