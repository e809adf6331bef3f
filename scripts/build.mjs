// Builds the package into dist/. Each step needs those before it.
import { execSync } from 'node:child_process';
import { rmSync } from 'node:fs';

const run = (command) => execSync(command, { stdio: 'inherit' });

await import('./generate.mjs');
await import('./describe-elements.mjs');
await import('./build/react-entry.mjs');
rmSync('generated/types', { recursive: true, force: true });
run('tsc -p tsconfig.build.json');
run('rollup -c --silent');
await import('./build/editor-data.mjs');
