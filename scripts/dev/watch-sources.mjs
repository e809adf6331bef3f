import { once } from 'node:events';
import { watch } from 'chokidar';

/** What a build or an install writes. */
const OUTPUT = /(^|[\\/])(generated|dist|node_modules)([\\/]|$)/;
/** An editor may save in several steps. */
const QUIET_MILLISECONDS = 100;

/** Calls `work` at once, and again after each change in `folders`. Changes during a call lead to one more call. */
export async function watchSources(folders, work) {
  let queue = Promise.resolve();
  let isQueued = false;
  let timer;
  const enqueue = () => {
    if (isQueued) return;
    isQueued = true;
    queue = queue.then(() => ((isQueued = false), work()));
  };
  const watcher = watch(folders, { ignored: OUTPUT, ignoreInitial: true }).on('all', () => {
    clearTimeout(timer);
    timer = setTimeout(enqueue, QUIET_MILLISECONDS);
  });
  await once(watcher, 'ready');
  enqueue();
  await queue;
}
