import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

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

/** Keeps the browser off the network and lets it start in a container. */
export const CHROMIUM_ARGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

export function findOnPath(commands) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return folders.flatMap((folder) => commands.map((command) => join(folder, command))).find(existsSync);
}

/** The installed Chromium, else the one that ships as an npm package. */
export async function findChromium() {
  const installed = process.env.CHROME_PATH ?? findOnPath(COMMANDS) ?? USUAL_PLACES.find(existsSync);
  if (installed) return installed;
  if (process.platform !== 'linux') throw new Error('No Chrome, Chromium or Edge found. Set CHROME_PATH to one.');
  // The package unpacks the libraries that Chromium needs only when it believes that it runs on AWS Lambda.
  process.env.AWS_EXECUTION_ENV ??= 'AWS_Lambda_nodejs20.x';
  const { default: shipped } = await import('@sparticuz/chromium');
  return shipped.executablePath();
}

export function findFirefox() {
  const installed =
    process.env.FIREFOX_PATH ?? findOnPath(['firefox-esr', 'firefox']) ?? FIREFOX_PLACES.find(existsSync);
  if (!installed) throw new Error('No Firefox found. Set FIREFOX_PATH to one.');
  return installed;
}
