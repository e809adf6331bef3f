import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { loopbackServer } from './loopback-server.js';
import { tinyModel } from './tiny-model.js';

export const CONTEXT_TOKENS = 8192;

/** Runs the `llama-server` that `LLAMA_SERVER` names, on loopback, until the test `t` ends. */
export async function llamaServer(t, key) {
  const folder = await mkdtemp(join(tmpdir(), 'llama-'));
  const model = join(folder, 'tiny.gguf');
  await writeFile(model, tinyModel());
  const { origin, port, close } = await loopbackServer(t, {});
  close();
  const flags = {
    model,
    host: '127.0.0.1',
    port,
    'api-key': key,
    'ctx-size': CONTEXT_TOKENS,
    parallel: 1,
    threads: 1,
    'chat-template': 'chatml',
  };
  const server = spawn(
    process.env.LLAMA_SERVER,
    ['--offline', ...Object.entries(flags).flatMap(([name, value]) => [`--${name}`, `${value}`])],
    { stdio: ['ignore', 'ignore', 'pipe'] },
  );
  let log = '';
  server.stderr.on('data', (text) => (log += text));
  const kill = () => server.kill('SIGKILL');
  t.after(() => (kill(), rm(folder, { recursive: true, force: true })));
  await once(server, 'spawn');
  while (!(await fetch(`${origin}/health`).catch(() => undefined))?.ok) {
    if (server.exitCode !== null || server.signalCode) throw new Error(`llama-server has ended:\n${log}`);
    await delay(50);
  }
  return { origin, kill };
}
