import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { node } from './commands.mjs';
import { TARBALL, WORK } from './packed.mjs';

/** Copies a folder out of the clone, without what a visitor has installed or built in it. */
export function copyOut(source, name) {
  const folder = join(WORK, name);
  const filter = (path) => !['node_modules', 'dist', 'package-lock.json'].includes(basename(path));
  cpSync(source, folder, { recursive: true, filter });
  return folder;
}

/** Points a project's dependency on the library at the tarball of this run, and gives what it was. */
export function useTarball(folder) {
  const path = join(folder, 'package.json');
  const manifest = JSON.parse(readFileSync(path, 'utf8'));
  const dependencies = { ...manifest.dependencies, 'assistant-form': `file:${TARBALL}` };
  writeFileSync(path, JSON.stringify({ ...manifest, dependencies }));
  return manifest.dependencies['assistant-form'];
}

/** Compiles one file of test/package/consumer in `folder`, and with it every declaration that it reaches. */
export function compile(folder, file, options) {
  cpSync(join('test/package/consumer', file), join(folder, file));
  const strictest = { strict: true, exactOptionalPropertyTypes: true, skipLibCheck: false, noEmit: true };
  const compilerOptions = {
    ...strictest,
    target: 'ES2022',
    module: 'NodeNext',
    jsx: 'react-jsx',
    types: [],
    ...options,
  };
  writeFileSync(join(folder, 'tsconfig.consumer.json'), JSON.stringify({ compilerOptions, files: [file] }));
  return node('.', 'node_modules/typescript/bin/tsc', '-p', join(folder, 'tsconfig.consumer.json'));
}
