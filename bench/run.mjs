// Runs the benchmark on the built library. docs/performance.md describes its parts.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { cpus, loadavg } from 'node:os';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { printTable, rounded } from './harness/figures.mjs';
import { inLab } from './harness/lab.mjs';

const IN_BROWSER = [
  'bytes',
  'visits',
  'keystroke',
  'rules',
  'click',
  'rows',
  'render',
  'mounts',
  'limits',
  'lua',
  'answer',
  'search',
  'catalog',
  'speech',
];
/** Programs of their own, which exit with 1 on a miss. */
const PROGRAMS = ['readers', 'scans', 'gateway', 'check'];
const PARTS = [...IN_BROWSER, ...PROGRAMS];
const USAGE = `Usage: npm run bench -- [part…] [--check] [--runs 11]\nParts: ${PARTS.join(', ')}`;

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));

function refuse(message) {
  console.error(message);
  process.exit(2);
}

function readArguments() {
  try {
    const options = {
      check: { type: 'boolean' },
      runs: { type: 'string', default: '11' },
    };
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    const unknown = positionals.find((part) => !PARTS.includes(part));
    if (unknown) throw new Error(`There is no part "${unknown}".`);
    if (!/^[1-9]\d*$/.test(values.runs)) throw new Error('--runs takes a whole number from 1.');
    return { parts: positionals.length > 0 ? positionals : PARTS, ...values, runs: Number(values.runs) };
  } catch (error) {
    return refuse(`${error.message}\n${USAGE}`);
  }
}

function runProgram(name) {
  console.log();
  const { status } = spawnSync(process.execPath, [pathOf(`${name}.mjs`)], { stdio: 'inherit' });
  return [{ name: `The targets of bench/${name}.mjs`, isMet: status === 0 }];
}

const { parts, check, runs } = readArguments();
if (!['browser', 'lib', 'cli'].every((folder) => existsSync(pathOf(`../dist/${folder}`))))
  refuse('Build the library first: npm run build');

const version = await inLab(({ browser }) => browser.version());
console.log(`Chromium ${version}, Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
console.log(`Load at the start: ${loadavg()[0].toFixed(1)}`);

const targets = [];
for (const part of parts) {
  if (PROGRAMS.includes(part)) targets.push(...runProgram(part));
  else targets.push(...(await (await import(`./parts/${part}.mjs`)).default({ runs })));
}

const rows = targets.map(({ name, measured, limit, isMet }) => [
  name,
  { ...(limit !== undefined && { measured: rounded(measured), 'at most': rounded(limit) }), met: isMet },
]);
printTable('Targets', Object.fromEntries(rows));
if (check && targets.some(({ isMet }) => !isMet)) process.exitCode = 1;
