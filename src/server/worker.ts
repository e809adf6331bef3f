// The thread that draws. Its globals must stand before any element loads.
import { parentPort } from 'node:worker_threads';
import { diagnosticOf } from '../common/diagnostic.js';
import type { Job, Reply } from '../node/render/protocol.js';
import { installGlobals } from './server-dom.js';

installGlobals();

async function draw(job: Job): Promise<string> {
  if ('catalog' in job) return (await import('./draw-start-page.js')).drawStartPage(job);
  return (await import('./draw-form.js')).drawForm(job);
}

parentPort!.on('message', ({ id, job }: { id: number; job: Job }) => {
  const answer = (reply: Reply): void => parentPort!.postMessage(reply);
  draw(job).then(
    (html) => answer({ id, html }),
    (error: unknown) => answer({ id, error: diagnosticOf(error) }),
  );
});
