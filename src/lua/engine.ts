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
  const binary = atob(base64);
  const packed = new Uint8Array(binary.length);
  for (let index = 0; index < binary.length; index++) packed[index] = binary.charCodeAt(index);
  try {
    const unpacked = new Response(packed).body!.pipeThrough(new DecompressionStream('gzip'));
    return await webAssembly.compile(await new Response(unpacked).arrayBuffer());
  } catch (error) {
    wasm = undefined;
    const message = messageOf(error);
    const isPolicy = /security policy|CSP|unsafe-eval|disallowed/i.test(message);
    throw isPolicy ? blockedError("Its script-src directive needs 'wasm-unsafe-eval'.") : crashError(message);
  }
}
