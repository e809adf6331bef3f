import { availableParallelism } from 'node:os';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { fromRollup } from '@web/dev-server-rollup';
import {
  emulateMediaPlugin,
  sendKeysPlugin,
  sendMousePlugin,
  setViewportPlugin,
} from '@web/test-runner-commands/plugins';
import { browserMediabunny } from './scripts/build/browser-mediabunny.mjs';
import { privateMaterial } from './scripts/build/private-material.mjs';
import { CHROMIUM_ARGS, findChromium } from './scripts/find-browser.mjs';
import { browserCommands } from './test/support/browser-commands.mjs';
import { rawImports } from './test/support/raw-imports.mjs';
import { separateBrowsers } from './test/support/separate-browsers.mjs';

/** Chromium would start two processes for each test file, and compile every module in them afresh. */
const FEWER_PROCESSES = [
  '--disable-features=BackForwardCache,ProactivelySwapBrowsingInstance,RenderDocument,SpareRendererForSitePerProcess,WebUIOmniboxPopup,WebUIOmniboxAimPopup',
  '--disable-site-isolation-trials',
  '--enable-features=NetworkServiceInProcess2',
];

/** Every test file loads some hundred modules, most of them the same. A browser lasts for one run, and so does its cache. */
async function cacheModules(context, next) {
  await next();
  const isModule = /^\/(src|node_modules|stories|test\/support)\//.test(context.path) && context.status === 200;
  if (isModule && !process.argv.some((flag) => ['--watch', '--manual'].includes(flag))) {
    context.set('Cache-Control', 'max-age=3600');
  }
}

export default {
  files: 'test/browser/**/*.test.ts',
  // The runner listens on every interface for "localhost" and "127.0.0.1". This spelling keeps it on loopback.
  hostname: '127.1',
  nodeResolve: { browser: true, exportConditions: ['production'] },
  preserveSymlinks: true,
  concurrency: Math.min(availableParallelism(), 4),
  middleware: [cacheModules],
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 600_000,
  testFramework: { config: { timeout: 30_000 } },
  browsers: [
    separateBrowsers({
      executablePath: await findChromium(),
      args: [...CHROMIUM_ARGS, ...FEWER_PROCESSES, '--use-fake-device-for-media-stream'],
      networkEnabled: false,
    }),
  ],
  plugins: [
    rawImports(),
    fromRollup(privateMaterial)(),
    fromRollup(browserMediabunny)(),
    esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' }),
    sendKeysPlugin(),
    sendMousePlugin(),
    setViewportPlugin(),
    emulateMediaPlugin(),
    browserCommands(),
  ],
};
