import { modelServer } from './model-server.js';
import { tinyModel } from './tiny-model.js';

export const CONTEXT_TOKENS = 8192;

/** Runs the `llama-server` that `LLAMA_SERVER` names, on loopback, until the test `t` ends. */
export function llamaServer(t, key, more = []) {
  const flags = [
    '--offline',
    '--api-key',
    key,
    '--ctx-size',
    CONTEXT_TOKENS,
    '--parallel',
    1,
    '--chat-template',
    'chatml',
  ];
  return modelServer(t, process.env.LLAMA_SERVER, tinyModel(), [...flags, ...more]);
}
