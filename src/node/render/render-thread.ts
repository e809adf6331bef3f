import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { DiagnosticError, errorOf, messageOf } from '../../common/diagnostic.js';
import { builtFolder } from '../cli/package-files.js';
import type { Job, Reply } from './protocol.js';

const HEAP_MEGABYTES = 512;

const waiting = new Map<number, (reply: Omit<Reply, 'id'>) => void>();
let worker: Worker | undefined;
let lastId = 0;

function start(): Worker {
  const resourceLimits = { maxOldGenerationSizeMb: HEAP_MEGABYTES };
  return new Worker(join(builtFolder('cli'), 'render-worker.js'), { execArgv: [], resourceLimits })
    .on('message', (reply: Reply) => waiting.get(reply.id)?.(reply))
    .on('error', (cause) => {
      worker = undefined;
      const { diagnostic } = new DiagnosticError('render-failed', `The renderer has stopped: ${messageOf(cause)}`);
      for (const answer of waiting.values()) answer({ error: diagnostic });
    });
}

/** Elements need globals that a host's server must not get, so a thread of their own draws them. */
export async function renderInThread(job: Job): Promise<string> {
  const [id, thread] = [++lastId, (worker ??= start())];
  try {
    thread.ref();
    thread.postMessage({ id, job });
    const { html, error } = await new Promise<Omit<Reply, 'id'>>((resolve) => waiting.set(id, resolve));
    if (error) throw errorOf(error);
    return html!;
  } finally {
    waiting.delete(id);
    if (waiting.size === 0) thread.unref();
  }
}
