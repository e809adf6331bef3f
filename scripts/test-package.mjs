// Packs the library, installs the tarball outside the clone, and runs test/package against it.
// Arguments narrow the run to the files whose paths hold them. With --no-build, dist/ is packed as it is.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { install, npm } from '../test/package/support/commands.mjs';
import { testFiles } from './test-files.mjs';

const options = { 'no-build': { type: 'boolean' }, keep: { type: 'boolean' }, name: { type: 'string' } };
const { values, positionals } = parseArgs({ options, allowPositionals: true });
const files = testFiles('test/package', positionals);
if (files.length === 0) throw new Error(`No test file matches ${positionals.join(', ')}.`);

const work = realpathSync(mkdtempSync(join(tmpdir(), 'assistant-form-package-')));
try {
  await npm('.', 'pack', '--pack-destination', work, ...(values['no-build'] ? ['--ignore-scripts'] : []));
  const tarball = join(work, readdirSync(work)[0]);
  const consumer = join(work, 'consumer');
  mkdirSync(consumer);
  writeFileSync(join(consumer, 'package.json'), '{ "private": true, "type": "module" }');
  await install(consumer, tarball);

  const flags = ['--import', 'tsx', '--test', '--test-concurrency=1', '--test-reporter=spec'];
  if (values.name) flags.push(`--test-name-pattern=${values.name}`);
  const env = { ...process.env, PACKAGE_TARBALL: tarball };
  process.exitCode = spawnSync(process.execPath, [...flags, ...files], { stdio: 'inherit', env }).status ?? 1;
} finally {
  if (values.keep) console.log(`The installs and screenshots are in ${work}`);
  else rmSync(work, { recursive: true, force: true });
}
