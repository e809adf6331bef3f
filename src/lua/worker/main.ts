// The worker's entry. It is bundled by itself, for browsers and Node alike.
import { messageOf } from '../../common/diagnostic.js';
import type { Reply, Request } from '../protocol.js';
import { Interpreter } from './interpreter.js';

/** Filled in when the worker is bundled. */
declare const ENGINE_ID: string;

interface Port {
  postMessage(reply: Reply): void;
  addEventListener(type: 'message', listener: (event: { data: Request }) => void): void;
}

const port = (globalThis.process?.getBuiltinModule?.('node:worker_threads').parentPort ??
  globalThis) as unknown as Port;
let interpreter: Interpreter;

function answer(request: Request): Reply {
  if (request.type !== 'open') return interpreter.run(request);
  interpreter = new Interpreter(request.wasm, (diagnostic) => port.postMessage({ type: 'log', diagnostic }));
  return { type: 'opened', engineId: ENGINE_ID };
}

port.addEventListener('message', ({ data }) => {
  try {
    port.postMessage(answer(data));
  } catch (error) {
    const message = `The Lua sandbox failed: ${messageOf(error)}`;
    port.postMessage({ type: 'stopped', diagnostic: { level: 'error', code: 'sandbox-failed', message } });
  }
});
