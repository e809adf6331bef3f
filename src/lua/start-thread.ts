import { DiagnosticError, messageOf } from '../common/diagnostic.js';
import { trustedScriptUrl } from '../common/trusted-script-url.js';
import type { Reply, Request } from './protocol.js';
import { blockedError, crashError } from './sandbox-errors.js';

/** What a browser's worker and Node's have in common. */
export interface Thread {
  postMessage(request: Request): void;
  terminate(): unknown;
  /** Only in Node: whether the thread keeps the process alive. */
  ref?(): void;
  unref?(): void;
}

export interface ThreadListener {
  onReply(reply: Reply): void;
  onFailure(error: DiagnosticError): void;
}

interface BrowserWorker extends Thread {
  onmessage: (event: { data: Reply }) => void;
  onerror: (event: { message?: string; preventDefault(): void }) => void;
}

let blobUrl: string | undefined;

export function startThread(source: string, workerUrl: string | undefined, listener: ThreadListener): Thread {
  // Asked for in this way, bundlers see no import of a Node module.
  const threads = globalThis.process?.getBuiltinModule?.('node:worker_threads');
  if (!threads) return startBrowserWorker(source, workerUrl, listener);
  return new threads.Worker(source, { eval: true, execArgv: [], env: {} })
    .on('message', (reply: Reply) => listener.onReply(reply))
    .on('error', (error) => listener.onFailure(crashError(messageOf(error))));
}

function startBrowserWorker(source: string, workerUrl: string | undefined, listener: ThreadListener): Thread {
  const { Worker } = globalThis as unknown as { Worker: new (url: string, options: object) => BrowserWorker };
  const url = workerUrl ?? (blobUrl ??= URL.createObjectURL(new Blob([source], { type: 'text/javascript' })));
  const refusal = (): DiagnosticError =>
    workerUrl
      ? new DiagnosticError(
          'sandbox-blocked',
          `The Lua sandbox could not start from ${workerUrl}. The file must be on the page's origin, and worker-src must allow it.`,
        )
      : blockedError('It needs worker-src blob:, or a worker URL.');
  let trustedUrl: string;
  let worker: BrowserWorker;
  try {
    trustedUrl = trustedScriptUrl(url);
  } catch {
    throw blockedError('Its trusted-types directive must list assistant-form.');
  }
  try {
    worker = new Worker(trustedUrl, { name: 'assistant-form' });
  } catch {
    throw refusal();
  }
  let hasReplied = false;
  worker.onmessage = ({ data }) => {
    hasReplied = true;
    listener.onReply(data);
  };
  worker.onerror = (event) => {
    event.preventDefault();
    listener.onFailure(hasReplied ? crashError(event.message ?? 'its worker ended.') : refusal());
  };
  return worker;
}
