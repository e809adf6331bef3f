import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { installChromium } from './install-chromium.mjs';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];
const FIREFOX_PLACES = [
  '/Applications/Firefox.app/Contents/MacOS/firefox',
  'C:\\Program Files\\Mozilla Firefox\\firefox.exe',
];

/** Keeps the browser off the network. Its sandbox cannot start in most containers, nor on Ubuntu if it is a download. */
export const CHROMIUM_ARGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  ...(process.platform === 'linux' ? ['--no-sandbox'] : []),
];

const onPath = (commands) =>
  (process.env.PATH ?? '').split(delimiter).flatMap((folder) => commands.map((command) => join(folder, command)));

export const findOnPath = (commands) => onPath(commands).find(existsSync);

/** A download may lack the system's libraries, and Ubuntu's `chromium-browser` may be a stub. Windows would open a window. */
const starts = (path) =>
  existsSync(path) &&
  (process.platform !== 'linux' || spawnSync(path, ['--version'], { stdio: 'ignore' }).status === 0);

async function installedChromium() {
  const ofSystem = [...onPath(COMMANDS), ...USUAL_PLACES].find(starts);
  return ofSystem ?? [(await import('playwright-core')).chromium.executablePath()].find(starts);
}

/** The path of Chrome, Chromium or Edge. If there is none, it says so and installs Chromium. */
export async function findChromium() {
  return process.env.CHROME_PATH || (await installedChromium()) || installChromium(installedChromium);
}

export function findFirefox() {
  const installed =
    process.env.FIREFOX_PATH ?? findOnPath(['firefox-esr', 'firefox']) ?? FIREFOX_PLACES.find(existsSync);
  if (!installed) throw new Error('No Firefox found. Set FIREFOX_PATH to one.');
  return installed;
}
