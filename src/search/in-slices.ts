import { nextTask } from '../common/next-task.js';

const SLICE_MILLISECONDS = 30;

/** Goes through many items without holding up the page. */
export async function inSlices<T>(
  items: Iterable<T>,
  signal: AbortSignal,
  handle: (item: T) => unknown,
): Promise<void> {
  let began = performance.now();
  for (const item of items) {
    handle(item);
    if (performance.now() - began < SLICE_MILLISECONDS) continue;
    await nextTask();
    signal.throwIfAborted();
    began = performance.now();
  }
}
