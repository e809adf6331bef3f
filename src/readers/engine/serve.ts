import type { Engine, FromWorker, Job, Recognition, ToWorker } from './engine.js';
import { failureOf } from './failure-of.js';

/** The worker's side: reads one source, after which the page ends the worker. */
export function serve(read: Engine): void {
  const send = (message: FromWorker, transfer: Transferable[] = []): void => self.postMessage(message, { transfer });
  const awaitedResources = new Map<string, (resource: string | undefined) => void>();
  let onRecognised: (recognition: Recognition | undefined) => void;
  let percent = 0;
  const job: Job = {
    async progress(fraction) {
      if (percent !== (percent = Math.floor(fraction * 100))) send({ fraction });
    },
    pdfResource: (resourceName) =>
      new Promise((resolve) => {
        awaitedResources.set(resourceName, resolve);
        send({ resourceName });
      }),
  };
  const recognise: Job['recognise'] = (image, stretch) =>
    new Promise((resolve) => {
      onRecognised = resolve;
      send({ image, stretch }, [image]);
    });

  self.addEventListener('message', async ({ data }: MessageEvent<ToWorker>) => {
    if ('resourceName' in data) return awaitedResources.get(data.resourceName)?.(data.resource);
    if ('recognition' in data) return onRecognised(data.recognition);
    try {
      send({ reading: await read(data.source, data.canRecognise ? { ...job, recognise } : job) });
    } catch (error) {
      const { code, detail, cause } = failureOf(error);
      // Not all that a library throws can be posted.
      send({ failure: { code, detail }, cause: cause ? String(cause) : undefined });
    }
  });
  send({ started: true });
}
