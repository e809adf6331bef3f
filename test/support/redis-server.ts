import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { tmpdir } from 'node:os';
import { loopbackServer } from './loopback-server.js';

const program = ['redis-server', 'valkey-server'].find((name) => !spawnSync(name, ['--version']).error);

/** A reason to skip a test, or `false`. */
export const lacksRedis = !program && 'neither redis-server nor valkey-server is installed';

/** Runs a server that stores nothing, on loopback, until the test `t` ends. */
export async function redisServer(t, password = 'example-password') {
  const { port, close } = await loopbackServer(t, {});
  close();
  let child;
  t.after(() => child.kill('SIGKILL'));
  const start = async () => {
    child = spawn(program, [
      '--bind',
      '127.0.0.1',
      '--port',
      `${port}`,
      '--save',
      '',
      '--requirepass',
      password,
      '--dir',
      tmpdir(),
    ]);
    let log = '';
    await new Promise((ready, fail) => {
      child.stdout.on('data', (text) => /Ready to accept/.test((log += text)) && ready(undefined));
      child.once('exit', () => fail(new Error(`${program} has ended:\n${log}`)));
    });
  };
  await start();
  return {
    url: `redis://:${encodeURIComponent(password)}@127.0.0.1:${port}`,
    start,
    stop: () => (child.kill('SIGKILL'), once(child, 'exit')),
    freeze: () => child.kill('SIGSTOP'),
  };
}
