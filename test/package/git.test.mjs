import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { npm, run } from './support/commands.mjs';
import { completeJourney } from './support/journey.mjs';
import { PACKAGE, WORK } from './support/packed.mjs';
import { FORM, pageOf, SCRIPT, serveSite } from './support/site.mjs';
import { visit } from './support/visit.mjs';

/** A repository of the sources as they are now, committed or not. */
async function commitSources() {
  const repository = join(WORK, 'repository');
  const paths = await run('.', 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const path of paths.split('\0').filter(existsSync)) cpSync(path, join(repository, path));
  const git = (...args) => run(repository, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.org', ...args);
  await git('init');
  await git('add', '.');
  await git('commit', '--no-gpg-sign', '--no-verify', '-m', 'Sources');
  return repository;
}

/** Without the chunks, whose hashes depend on where the libraries lie. */
const filesIn = (folder) =>
  readdirSync(join(folder, 'dist'), { recursive: true })
    .filter((path) => !path.includes('chunks'))
    .sort();

test('an install from git builds the same package, and it runs', async (t) => {
  const project = join(WORK, 'from-git');
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  await npm(project, 'install', '--prefer-offline', `git+${pathToFileURL(await commitSources())}`);
  assert.deepEqual(filesIn(join(project, 'node_modules/assistant-form')), filesIn(PACKAGE));

  const script = SCRIPT.replace('/lib/', '/node_modules/assistant-form/dist/browser/');
  const { origin } = await serveSite(t, { root: project, files: { '/': pageOf(script, FORM) } });
  await completeJourney((await visit(t, origin)).locator('assistant-form'));
});
