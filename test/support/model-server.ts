import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { loopbackServer } from './loopback-server.js';

/** Runs the server of llama.cpp or whisper.cpp with a model of these bytes, on loopback, until the test `t` ends. */
export async function modelServer(t, program, bytes, flags) {
  const folder = await mkdtemp(join(tmpdir(), 'model-'));
  const model = join(folder, 'tiny.bin');
  await writeFile(model, bytes);
  const { origin, port, close } = await loopbackServer(t, {});
  close();
  const usual = ['--model', model, '--host', '127.0.0.1', '--port', port, '--threads', 1];
  const server = spawn(program, [...usual, ...flags].map(String), { stdio: ['ignore', 'ignore', 'pipe'] });
  let log = '';
  server.stderr.on('data', (text) => (log += text));
  const kill = () => server.kill('SIGKILL');
  t.after(() => (kill(), rm(folder, { recursive: true, force: true })));
  await once(server, 'spawn');
  while (!(await fetch(`${origin}/health`).catch(() => undefined))?.ok) {
    if (server.exitCode !== null || server.signalCode) throw new Error(`${program} has ended:\n${log}`);
    await delay(50, undefined, { signal: t.signal });
  }
  return { origin, kill };
}
