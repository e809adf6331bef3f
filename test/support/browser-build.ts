import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { deserialize, serialize } from 'node:v8';

/** Steps that cost seconds and change no behaviour. The package tests run a build that has them, and tree-shaking. */
const LEFT_OUT = ['clean', 'source-maps', 'licence-notices', 'esbuild-minify', 'squeeze-entry'];

async function build() {
  process.env.ONLY = 'browser';
  const { rollup } = await import('rollup');
  const files = [];
  for (const { output, plugins, ...options } of await (
    await import('../../rollup.config.mjs')
  ).default) {
    const needed = plugins.filter(({ name }) => !LEFT_OUT.includes(name));
    files.push(...(await (await rollup({ ...options, plugins: needed, treeshake: false })).generate(output)).output);
  }
  return files.map(({ type, fileName, isEntry, code, source, moduleIds }) => ({
    type,
    fileName,
    isEntry,
    code,
    source,
    moduleIds,
  }));
}

/** Whether this process is the first to ask. */
function claims(path) {
  try {
    writeFileSync(path, '', { flag: 'wx' });
    return true;
  } catch (error) {
    if (error.code !== 'EEXIST') throw error;
    return false;
  }
}

/** The files of `dist/browser`, built once for a run of the tests, which so neither need nor disturb `dist`. */
export async function browserBuild() {
  if (!process.env.TEST_RUN_FOLDER) return build();
  const path = join(process.env.TEST_RUN_FOLDER, 'browser-build');
  if (claims(`${path}.part`) && !existsSync(path)) {
    writeFileSync(`${path}.part`, serialize(await build().catch((error) => new Error(error.stack))));
    renameSync(`${path}.part`, path);
  }
  while (!existsSync(path)) await delay(100);
  const outcome = deserialize(readFileSync(path));
  if (outcome instanceof Error) throw outcome;
  return outcome;
}
