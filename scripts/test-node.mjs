// Node 20's test runner takes no patterns, and not every shell expands them. Arguments narrow the run to those paths.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join, normalize } from 'node:path';

const wanted = process.argv.slice(2).map((path) => normalize(path));
const files = readdirSync('test/node', { recursive: true })
  .map((name) => join('test/node', name))
  .filter((path) => path.endsWith('.test.ts') && (wanted.length === 0 || wanted.some((part) => path.includes(part))));
if (files.length === 0) throw new Error(`No test file matches ${wanted.join(', ')}.`);

const flags = ['--import', 'tsx', '--test', '--test-reporter=spec'];
process.exit(spawnSync(process.execPath, [...flags, ...files], { stdio: 'inherit' }).status ?? 1);
