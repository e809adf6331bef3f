import { messageOf } from '../common/diagnostic.js';
import { failedDownload } from '../common/failed-download.js';
import { blockedError, crashError } from './sandbox-errors.js';
import { webAssembly } from './web-assembly.js';

export interface Engine {
  readonly id: string;
  readonly workerSource: string;
  readonly wasm: Promise<object>;
}

const failDownload = failedDownload('sandbox-failed', 'The Lua sandbox');
let wasm: Promise<object> | undefined;

/** Downloads Lua in two chunks, so that a worker can start while the larger one, the WebAssembly, is on its way. */
export async function loadEngine(): Promise<Engine> {
  const worker = import('./generated/lua-engine.js').catch(failDownload);
  // It is compiled once for all workers.
  const compiled = (wasm ??= import('./generated/lua-wasm.js').then(compile, failDownload));
  compiled.catch(() => (wasm = undefined));
  const { ENGINE_ID, WORKER_SOURCE } = await worker;
  return { id: ENGINE_ID, workerSource: WORKER_SOURCE, wasm: compiled };
}

async function compile({ GZIPPED_WASM }: { GZIPPED_WASM: string }): Promise<object> {
  try {
    const unpacked = new Response(bytesOf(GZIPPED_WASM)).body!.pipeThrough(new DecompressionStream('gzip'));
    return await webAssembly.compile(await new Response(unpacked).arrayBuffer());
  } catch (error) {
    const message = messageOf(error);
    const isPolicy = /security policy|CSP|unsafe-eval|disallowed/i.test(message);
    throw isPolicy ? blockedError("Its script-src directive needs 'wasm-unsafe-eval'.") : crashError(message);
  }
}

function bytesOf(base64: string): Uint8Array<ArrayBuffer> {
  // The loop takes many times as long, on the way to the first paint.
  const native = Uint8Array as { fromBase64?(text: string): Uint8Array<ArrayBuffer> };
  if (native.fromBase64) return native.fromBase64(base64);
  const binary = atob(base64);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < binary.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}
