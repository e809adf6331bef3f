import { esbuildPlugin } from '@web/dev-server-esbuild';
import { fromRollup } from '@web/dev-server-rollup';
import { chromeLauncher } from '@web/test-runner-chrome';
import {
  emulateMediaPlugin,
  sendKeysPlugin,
  sendMousePlugin,
  setViewportPlugin,
} from '@web/test-runner-commands/plugins';
import { leanTemplates } from './scripts/build/lean-templates.mjs';
import { privateMaterial } from './scripts/build/private-material.mjs';
import { steadyRem } from './scripts/build/steady-rem.mjs';
import { CHROMIUM_ARGS, findChromium } from './scripts/find-browser.mjs';
import { browserCommands } from './test/support/browser-commands.mjs';
import { rawImports } from './test/support/raw-imports.mjs';

export default {
  files: 'test/browser/**/*.test.ts',
  // The runner listens on every interface for "localhost" and "127.0.0.1". This spelling keeps it on loopback.
  hostname: '127.1',
  nodeResolve: { browser: true, exportConditions: ['production'] },
  preserveSymlinks: true,
  // Real keys and clicks need the page to have the focus.
  concurrency: 1,
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 600_000,
  testFramework: { config: { timeout: 30_000 } },
  browsers: [chromeLauncher({ launchOptions: { executablePath: await findChromium(), args: CHROMIUM_ARGS } })],
  plugins: [
    rawImports(),
    fromRollup(privateMaterial)(),
    fromRollup(steadyRem)(),
    fromRollup(leanTemplates)(),
    esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' }),
    sendKeysPlugin(),
    sendMousePlugin(),
    setViewportPlugin(),
    emulateMediaPlugin(),
    browserCommands(),
  ],
};
