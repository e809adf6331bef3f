// Writes the component reference and the editor annotations. With --check, it fails if one is out of date.
import { existsSync, readFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { writeGenerated } from './build/write-generated.mjs';
import { annotations } from './reference/annotations.mjs';
import { referencePage } from './reference/reference-page.mjs';

const filepath = 'docs/components.md';
const FILES = {
  [filepath]: await format(referencePage(), { ...(await resolveConfig(filepath)), filepath }),
  'src/node/cli/templates/annotations.lua': annotations(),
};

for (const [path, content] of Object.entries(FILES)) {
  if (!process.argv.includes('--check')) writeGenerated(path, content);
  else if (!existsSync(path) || readFileSync(path, 'utf8').replaceAll('\r\n', '\n') !== content) {
    console.error(`${path} is out of date. Run: npm run docs:reference`);
    process.exitCode = 1;
  }
}
