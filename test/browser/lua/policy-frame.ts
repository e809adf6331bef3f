import { Sandbox } from '../../../src/lua/sandbox.js';

const sandbox = new Sandbox({
  entry: 'plugin.lua',
  readSource: async () => 'result = "ran"',
  report() {},
  timeout: () => 25_000,
  workerUrl: window.name || undefined,
});
const detail = await sandbox.load(['result']).then(
  (globals) => globals.get('result'),
  (error) => error.message,
);
frameElement.dispatchEvent(new CustomEvent('outcome', { detail }));
