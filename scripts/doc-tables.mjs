// Rewrites the tables in docs/ that derive from the source. With --check, it fails if one is out of date.
import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { allWords } from './build/all-words.mjs';
import { code, table } from './build/markdown-table.mjs';

async function words() {
  const rows = (await allWords()).map(({ id, en }) => [code(id), en.replace(/[*_<[]/g, '\\$&')]);
  return table(['Id', 'English'], rows.sort());
}

/** Each table stands between `<!-- generated -->` and `<!-- /generated -->` in its page. */
const TABLES = { 'docs/words.md': words };

for (const [filepath, build] of Object.entries(TABLES)) {
  const before = readFileSync(filepath, 'utf8');
  const content = await build();
  const filled = before.replace(/(?<=<!-- generated -->)[^]*(?=<!-- \/generated -->)/, () => `\n\n${content}\n\n`);
  const after = await format(filled, { ...(await resolveConfig(filepath)), filepath });
  if (after === before) continue;
  if (process.argv.includes('--check')) {
    console.error(`${filepath} is out of date. Run: npm run docs:tables`);
    process.exitCode = 1;
  } else writeFileSync(filepath, after);
}
