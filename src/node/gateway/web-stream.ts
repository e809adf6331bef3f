import type { Readable } from 'node:stream';

/** Reads only on demand. Unlike with `Readable.toWeb`, cancelling leaves the connection open, so that a refusal can be sent. */
export function webStream(source: Readable): ReadableStream<Uint8Array> {
  const chunks = source.iterator({ destroyOnReturn: false });
  return new ReadableStream(
    {
      async pull(controller) {
        const { done, value } = await chunks.next();
        if (done) controller.close();
        else controller.enqueue(value);
      },
      cancel: () => void chunks.return?.().catch(() => {}),
    },
    { highWaterMark: 0 },
  );
}
