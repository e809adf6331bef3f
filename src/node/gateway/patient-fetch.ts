import type { Dispatcher } from 'undici';
import type { Fetch } from '../../plugin/download.js';

/** Node's `fetch` gives up after 300 seconds of silence. A model may think for longer, so the caller's signal decides. */
export function withoutTimeouts(dispatcherFor: (handler: object) => Dispatcher): Dispatcher {
  const dispatch: Dispatcher['dispatch'] = (options, handler) =>
    dispatcherFor(handler).dispatch({ ...options, headersTimeout: 0, bodyTimeout: 0 }, handler);
  return { dispatch } as Dispatcher;
}

/**
 * The one that `fetch` would use, which a host may have set for its proxy or certificates. undici keeps it under a shared
 * symbol, one for each of its two generations of handlers.
 */
function globalDispatcher(handler: object): Dispatcher {
  const ofGeneration = (number: number): Dispatcher =>
    Reflect.get(globalThis, Symbol.for(`undici.globalDispatcher.${number}`));
  return ('onRequestStart' in handler && ofGeneration(2)) || ofGeneration(1);
}

const dispatcher = withoutTimeouts(globalDispatcher);

export const patientFetch: Fetch = (url, init) => fetch(url, { ...init, dispatcher } as RequestInit);
