// Compares the built package with the snapshot of its public API, and fails if something is removed or changed.
// It then rewrites the snapshot and docs/api.md; with --check it only says so. --allow-breaking accepts a change.
import { existsSync, readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { format, resolveConfig } from 'prettier';
import { apiPage } from './api/api-page.mjs';
import { readApi } from './api/read-api.mjs';
import { compare, snapshotOf } from './api/snapshot.mjs';
import { writeGenerated } from './build/write-generated.mjs';

const SNAPSHOT = 'test/public-api.txt';
const PAGE = 'docs/api.md';

const { values: flags } = parseArgs({ options: { check: { type: 'boolean' }, 'allow-breaking': { type: 'boolean' } } });
const read = (path) => readFileSync(path, 'utf8').replaceAll('\r\n', '\n');
const list = (sign, lines) => lines.map((line) => `  ${sign} ${line}\n`).join('');

const api = await readApi();
const snapshot = snapshotOf(api);
const { broken, added } = compare(read(SNAPSHOT).split('\n').filter(Boolean), snapshot);
const page = await format(apiPage(api), { ...(await resolveConfig(PAGE)), filepath: PAGE });

if (broken.length > 0 && !flags['allow-breaking']) {
  console.error(`The public API has lost or changed these:\n${list('-', broken)}${list('+', added)}`);
  console.error('Restore them. If the change harms no user, run: npm run api -- --allow-breaking');
  process.exitCode = 1;
} else if (!flags.check) {
  writeGenerated(SNAPSHOT, `${snapshot.join('\n')}\n`);
  writeGenerated(PAGE, page);
} else if (added.length > 0 || !existsSync(PAGE) || read(PAGE) !== page) {
  console.warn(`${list('+', added)}${SNAPSHOT} or ${PAGE} is behind the code. Run: npm run api`);
}
