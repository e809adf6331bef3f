import { trustedScriptUrl } from '../../common/trusted-script-url.js';
import type { Recognise } from '../../readers/engine/engine.js';
import { ReadFailure } from '../../readers/reading.js';
import { downloadEngine } from './engine-files.js';
import type { FromWorker, ToWorker } from './protocol.js';

export interface RecogniserOptions {
  readonly signal: AbortSignal;
  /** The form's language, which is read beside English. */
  readonly language?: string;
  /** The host's folder, which is asked before the library's own. */
  readonly ocrData?: string;
}

let workerUrl: string | undefined;

/** Lends `read` a way to recognise one image after another. Nothing is downloaded before the first. */
export async function withRecogniser<Result>(
  { signal, language = 'en', ocrData }: RecogniserOptions,
  read: (recognise: Recognise) => Promise<Result>,
): Promise<Result> {
  let worker: Worker | undefined;
  let files: Awaited<ReturnType<typeof downloadEngine>> | undefined;
  let failure: ReadFailure | undefined;
  let cancel = (): void => {};

  const start = async (): Promise<Worker> => {
    const { source, files: own } = await import('../generated/ocr/worker.js');
    const inHostFolder = (name: string): URL | undefined =>
      ocrData ? new URL(ocrData.replace(/\/?$/, `/${name}`), document.baseURI) : undefined;
    files = await downloadEngine([inHostFolder, (name) => own[name]?.()], language, signal);
    signal.throwIfAborted();
    workerUrl ??= URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
    return new Worker(trustedScriptUrl(workerUrl));
  };

  const ask = (running: Worker, message: ToWorker, onProgress: (fraction: number) => void): Promise<string> =>
    new Promise((resolve, reject) => {
      signal.throwIfAborted();
      cancel = () => reject(signal.reason);
      running.onerror = (event) => {
        event.preventDefault();
        reject(new Error(event.message ?? 'The worker did not start.'));
      };
      running.onmessage = ({ data }: MessageEvent<FromWorker>) => {
        if ('fraction' in data) onProgress(data.fraction);
        else if ('text' in data) resolve(data.text);
        else reject(new Error(data.error));
      };
      running.postMessage(message, [message.image]);
    });

  const recognise: Recognise = async (image, onProgress) => {
    if (failure) throw failure;
    try {
      const isFirst = !worker;
      worker ??= await start();
      const text = await ask(worker, { image, files: isFirst ? files : undefined }, onProgress);
      return { text, lacksLanguage: files!.lacksLanguage };
    } catch (cause) {
      signal.throwIfAborted();
      // The user's message cannot name the file that the host has to provide.
      console.warn('assistant-form: Text recognition failed.', cause);
      throw (failure = new ReadFailure('no-recognition', undefined, { cause }));
    }
  };

  const onAbort = (): void => {
    worker?.terminate();
    cancel();
  };
  signal.addEventListener('abort', onAbort);
  try {
    return await read(recognise);
  } finally {
    signal.removeEventListener('abort', onAbort);
    worker?.terminate();
  }
}
