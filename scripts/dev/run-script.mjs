import { spawn } from 'node:child_process';
import { once } from 'node:events';

/**
 * Runs a script in a process of its own, which so sees the sources as they are, and tells whether it succeeded.
 * With `printAfter`, its output is held back until that promise has settled.
 */
export async function succeeds(script, args = [], { printAfter } = {}) {
  const child = spawn(process.execPath, [script, ...args], {
    stdio: printAfter ? ['ignore', 'pipe', 'pipe'] : 'inherit',
  });
  if (printAfter) {
    const held = [];
    let write = (chunk) => held.push(chunk);
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => write(chunk));
    void printAfter.finally(() => held.forEach((write = (chunk) => process.stdout.write(chunk))));
  }
  const [status] = await once(child, 'close');
  return status === 0;
}
