import type { Engine, FromWorker, Job, ToWorker } from './engine.js';
import { failureOf } from './failure-of.js';

/** The worker's side: reads one source, after which the page ends the worker. */
export function serve(read: Engine): void {
  const send = (message: FromWorker): void => self.postMessage(message);
  const awaitedMaps = new Map<string, (map: string | undefined) => void>();
  let percent = 0;
  const job: Job = {
    async progress(fraction) {
      if (percent !== (percent = Math.floor(fraction * 100))) send({ fraction });
    },
    characterMap: (mapName) =>
      new Promise((resolve) => {
        awaitedMaps.set(mapName, resolve);
        send({ mapName });
      }),
  };

  self.addEventListener('message', async ({ data }: MessageEvent<ToWorker>) => {
    if ('mapName' in data) return awaitedMaps.get(data.mapName)?.(data.map);
    try {
      send({ reading: await read(data.source, job) });
    } catch (error) {
      const { code, detail, cause } = failureOf(error);
      // Not all that a library throws can be posted.
      send({ failure: { code, detail }, cause: cause ? String(cause) : undefined });
    }
  });
  send({ started: true });
}
