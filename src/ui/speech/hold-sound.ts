import type { ReadQueue, ReadTask } from '../../common/read-queue.js';
import { ReadFailure } from '../../readers/reading.js';
import { startsLikeSound } from '../../readers/sound-format.js';
import { prepare, Recording, type Keep } from './recording.js';

interface Read {
  readonly reads: ReadQueue;
  readonly task: ReadTask;
  readonly canTranscribe: boolean;
  readonly keep: Keep;
}

/** If the readers have refused audio or video, it is prepared and left for the user to send. Else `error` is thrown. */
export async function holdIfSound(
  file: File,
  error: unknown,
  { reads, task, canTranscribe, keep }: Read,
): Promise<void> {
  if (!(await isRefusedAsSound(file, error))) throw error;
  if (!canTranscribe) throw new ReadFailure('sound');
  const sound = await prepare(file, task);
  task.signal.throwIfAborted();
  reads.hold(new Recording(file.name, { sound }, reads, keep), 'waiting');
}

/** The size limit of documents does not hold for sound. */
async function isRefusedAsSound(file: File, error: unknown): Promise<boolean> {
  const code = error instanceof ReadFailure && error.code;
  if (code !== 'binary' && code !== 'too-large') return code === 'sound';
  return /^(audio|video)\//.test(file.type) || startsLikeSound(new Uint8Array(await file.slice(0, 16).arrayBuffer()));
}
