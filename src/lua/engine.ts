import { DiagnosticError, messageOf } from '../common/diagnostic.js';
import { blockedError, crashError } from './start-thread.js';
import { webAssembly } from './web-assembly.js';

export interface Engine {
  readonly id: string;
  readonly workerSource: string;
  readonly compile: () => Promise<object>;
}

let wasm: Promise<object> | undefined;

/** Downloads the Lua chunk. Its WebAssembly is compiled once for all workers. */
export async function loadEngine(): Promise<Engine> {
  const { ENGINE_ID, WORKER_SOURCE, GZIPPED_WASM } = await import('./generated/lua-engine.js').catch(
    (error: unknown) => {
      throw new DiagnosticError('sandbox-failed', `The Lua sandbox could not be downloaded: ${messageOf(error)}`);
    },
  );
  return { id: ENGINE_ID, workerSource: WORKER_SOURCE, compile: () => (wasm ??= compile(GZIPPED_WASM)) };
}

async function compile(base64: string): Promise<object> {
  try {
    const unpacked = new Response(bytesOf(base64)).body!.pipeThrough(new DecompressionStream('gzip'));
    return await webAssembly.compile(await new Response(unpacked).arrayBuffer());
  } catch (error) {
    wasm = undefined;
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
