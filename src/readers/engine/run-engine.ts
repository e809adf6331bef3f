import { trustedScriptUrl } from '../../common/trusted-script-url.js';
import { nextTask } from '../../common/next-task.js';
import { ReadFailure } from '../reading.js';
import type { Reading } from '../reading.js';
import type { FromWorker, Job, Recognise, Source, ToWorker } from './engine.js';
import { failureOf } from './failure-of.js';

export interface RunOptions {
  readonly signal: AbortSignal;
  readonly onProgress: (fraction: number) => void;
  /** The form's language, which each engine gets with its source. */
  readonly language?: string;
  /** Without it, scans and images are refused. */
  readonly recognise?: Recognise;
}

/** Each engine comes as a worker's source, which survives any bundler, and as a module for pages without workers. */
const ENGINES = {
  text: [() => import('../generated/text-worker.js'), () => import('../generated/text-reader.js')],
  html: [() => import('../generated/html-worker.js'), () => import('../generated/html-reader.js')],
  office: [() => import('../generated/office-worker.js'), () => import('../generated/office-reader.js')],
  mail: [() => import('../generated/mail-worker.js'), () => import('../generated/mail-reader.js')],
  pdf: [() => import('../generated/pdf-worker.js'), () => import('../generated/pdf-reader.js')],
} as const;
const SLICE_MILLISECONDS = 20;

export type EngineName = keyof typeof ENGINES;

const workerUrls: Partial<Record<EngineName, string>> = {};
/** Remembered, so that a page that forbids workers reports one violation and not one for each file. */
let workersWork = typeof Worker === 'function';

/** Takes the source's bytes over: the caller cannot use them afterwards. */
export async function runEngine(name: EngineName, file: Source, options: RunOptions): Promise<Reading> {
  const source = { language: options.language, ...file };
  if (workersWork) {
    const { default: code } = await load(ENGINES[name][0]);
    workerUrls[name] ??= URL.createObjectURL(new Blob([code], { type: 'text/javascript' }));
    options.signal.throwIfAborted();
    const reading = await runInWorker(workerUrls[name], source, options);
    if (reading) return reading;
    workersWork = false;
  }
  const { read } = await load(ENGINES[name][1]);
  try {
    return await new Promise((resolve, reject) => read(source, slicedJob(options, reject)).then(resolve, reject));
  } catch (error) {
    options.signal.throwIfAborted();
    throw failureOf(error);
  }
}

function load<Module>(importChunk: () => Promise<Module>): Promise<Module> {
  return importChunk().catch((cause) => Promise.reject(new ReadFailure('reader-missing', undefined, { cause })));
}

async function pdfResource(name: string): Promise<string | undefined> {
  if (name === 'openjpeg.wasm') return (await load(() => import('../generated/jpeg-2000.js'))).default;
  const maps = await load(() => import('../generated/character-maps.js'));
  return maps.default.get(name);
}

/** Resolves to `undefined` where the worker may not start. */
function runInWorker(url: string, source: Source, options: RunOptions): Promise<Reading | undefined> {
  const { signal, onProgress, recognise } = options;
  let worker: Worker;
  try {
    worker = new Worker(trustedScriptUrl(url));
  } catch {
    return Promise.resolve(undefined);
  }
  const send = (message: ToWorker, transfer: Transferable[] = []): void => worker.postMessage(message, transfer);
  let started = false;
  let cancel: () => void;
  return new Promise<Reading | undefined>((resolve, reject) => {
    signal.addEventListener('abort', (cancel = () => reject(signal.reason)));
    worker.onerror = (event) => {
      event.preventDefault();
      if (started) reject(new ReadFailure('damaged', undefined, { cause: event.message }));
      else resolve(undefined);
    };
    worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
      if ('started' in data) {
        started = true;
        send({ source, canRecognise: !!recognise }, [source.bytes.buffer as ArrayBuffer]);
      } else if ('fraction' in data) onProgress(data.fraction);
      else if ('resourceName' in data)
        pdfResource(data.resourceName).then((resource) => send({ ...data, resource }), reject);
      else if ('image' in data) {
        const [from, to] = data.stretch;
        recognise?.(data.image, (fraction) => onProgress(from + fraction * (to - from))).then(
          (recognition) => send({ recognition }),
          () => send({ recognition: undefined }),
        );
      } else if ('reading' in data) resolve(data.reading);
      else if ('failure' in data)
        reject(new ReadFailure(data.failure.code, data.failure.detail, { cause: data.cause }));
    };
  }).finally(() => {
    signal.removeEventListener('abort', cancel);
    worker.terminate();
  });
}

function slicedJob({ signal, onProgress }: RunOptions, fail: (error: unknown) => void): Job {
  let sliceStart = performance.now();
  return {
    // pdf.js would go on without the map, and leave out the text that needs it.
    pdfResource: (name) => pdfResource(name).catch((error) => void fail(error)),
    async progress(fraction) {
      if (performance.now() - sliceStart > SLICE_MILLISECONDS) {
        onProgress(fraction);
        await nextTask();
        sliceStart = performance.now();
      }
      signal.throwIfAborted();
    },
  };
}
