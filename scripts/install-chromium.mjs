// Gets Chromium from Debian or through Playwright's installer. Ubuntu's own package is a snap, which no container runs.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const APT_INSTALL = ['apt-get', 'install', '-y', '--no-install-recommends', 'chromium', 'fonts-liberation'];

const succeeds = ([command, ...args], stdio) =>
  spawnSync(command, args, { stdio, env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } }).status === 0;

/** The ways to a browser on this machine, best first, and the command for a user if none of them works. */
export function installers({ system, isRoot, hasSudo }) {
  const mayInstall = ['debian', 'ubuntu'].includes(system) && (isRoot || hasSudo);
  const sudo = isRoot ? [] : ['sudo'];
  const apt = {
    source: "Debian's packages",
    commands: [
      [...sudo, 'apt-get', 'update'],
      [...sudo, ...APT_INSTALL],
    ],
  };
  const cli = join(dirname(createRequire(import.meta.url).resolve('playwright-core/package.json')), 'cli.js');
  const playwright = {
    source: "Playwright's installer",
    commands: [[process.execPath, cli, 'install', ...(mayInstall ? ['--with-deps'] : []), '--no-shell', 'chromium']],
  };
  return {
    ways: system === 'debian' && mayInstall ? [apt, playwright] : [playwright],
    byHand:
      system === 'debian'
        ? apt.commands.map((command) => command.join(' ')).join(' && ')
        : 'npx playwright-core install --with-deps --no-shell chromium',
  };
}

function thisMachine() {
  const release = existsSync('/etc/os-release') ? readFileSync('/etc/os-release', 'utf8') : '';
  const isRoot = process.getuid?.() === 0;
  // A prompt for a password would hang a run that nobody watches.
  const hasSudo = !isRoot && succeeds(['sudo', '-n', 'true'], 'ignore');
  return { system: /^ID="?(\w+)/m.exec(release)?.[1], isRoot, hasSudo };
}

/** Installs a browser and gives what `find` then finds, or ends the process with the command to run. */
export async function installChromium(find) {
  const { ways, byHand } = installers(thisMachine());
  for (const { source, commands } of ways) {
    const lines = commands.map((command) => `  ${command.join(' ')}\n`).join('');
    console.error(`No Chrome, Chromium or Edge was found. Getting Chromium from ${source}:\n${lines}`);
    const found = commands.every((command) => succeeds(command, ['ignore', 2, 2])) && (await find());
    if (found) return found;
  }
  console.error(`\nChromium could not be installed. Set CHROME_PATH to a browser, or run:\n\n  ${byHand}\n`);
  process.exit(1);
}
