import { LuaWorker } from './lua-worker.js';

/** Long enough that starting a worker does not compete with the first paint of the form that took the last one. */
const REFILL_MILLISECONDS = 500;

let spare: LuaWorker | undefined;
let refill: ReturnType<typeof setTimeout> | undefined;

export function warmSpare(url: string | undefined): LuaWorker {
  if (spare && !spare.isEnded && spare.url === url) return spare;
  spare?.end();
  return (spare = new LuaWorker(url));
}

export function takeWorker(url: string | undefined): LuaWorker {
  // An earlier form's refill would start a worker in the middle of this load.
  clearTimeout(refill);
  const worker = warmSpare(url);
  spare = undefined;
  return worker;
}

export function warmSpareSoon(url: string | undefined): void {
  clearTimeout(refill);
  refill = setTimeout(() => warmSpare(url), REFILL_MILLISECONDS);
  refill.unref?.();
}

/** Ends a worker, or makes it the spare in place of any other: its code is already optimised. */
export function giveBack(worker: LuaWorker, reason: Error): void {
  if (!worker.isReusable) return worker.end(reason);
  spare?.end();
  worker.reopen();
  spare = worker;
}
