import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { basename, join } from 'node:path';
import { install, QUIET_ENV } from './commands.mjs';
import { completeJourney } from './journey.mjs';
import { TARBALL } from './packed.mjs';
import { copyOut, useTarball } from './project.mjs';
import { PLUGIN } from './site.mjs';
import { loaded, visit } from './visit.mjs';

/** Installs an example outside the clone, with the test plugin among its static files. */
export async function installExample(name, staticFolder = 'public') {
  const folder = copyOut(`examples/frameworks/${name}`, name);
  assert.equal(useTarball(folder), `file:../../../${basename(TARBALL)}`);
  cpSync(PLUGIN, join(folder, staticFolder, 'journey'), { recursive: true });
  await install(folder);
  return folder;
}

/** Runs a development server until the test ends, and gives the loopback address that it prints. */
export function devServer(t, folder, script, ...args) {
  const server = spawn(process.execPath, [join('node_modules', script), ...args], { cwd: folder, env: QUIET_ENV });
  const ended = once(server, 'exit');
  t.after(() => (server.kill(), ended));
  let output = '';
  return new Promise((resolve, reject) => {
    for (const stream of [server.stdout, server.stderr]) {
      stream.on('data', (data) => {
        const address = /http:\/\/127\.0\.0\.1:\d+(?=\D)/.exec((output += data));
        if (address) resolve(address[0]);
      });
    }
    void ended.then(() => reject(new Error(`${script} ended:\n${output}`)));
  });
}

export const greeting = (to, occasion, rhyme) =>
  Object.entries({ 'The reader': to, 'The occasion': occasion, 'Rhyme?': rhyme })
    .map(([context, value]) => `context:\n${context}\n---\nuser prompt:\n${value}`)
    .join('\n\n');

/** Fills in an example's greeting, then checks that each chunk has survived the example's bundler. */
export async function useExample(t, url) {
  const page = await visit(t, url);
  const form = page.locator('assistant-form');
  assert.equal(await loaded(form), 'ready');
  const to = form.getByRole('textbox', { name: 'To', exact: true });
  assert.equal(await to.inputValue(), 'The team');
  await to.fill('The whole team');
  await form.getByRole('textbox', { name: 'Occasion' }).fill('A release');
  await form.getByRole('button', { name: 'Write' }).click();
  assert.equal(await page.locator('#prompt:not(:empty)').textContent(), greeting('The whole team', 'A release', false));
  assert.equal(await to.inputValue(), 'The whole team', 'Showing the prompt has set the first values again.');

  await form.evaluate((element) => void (element.src = '/journey/'));
  await completeJourney(form);
  return form;
}
