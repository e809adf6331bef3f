export interface Deadline {
  /** Aborts with the given reason when time is up, and also when the client has gone. */
  readonly signal: AbortSignal;
  /** Ends whatever still runs under the signal. */
  end(): void;
}

/** `AbortSignal.any` would do, but Node 20 can collect a time-out signal inside it before that fires. */
export function startDeadline(request: Request, seconds: number, reason: Error): Deadline {
  const controller = new AbortController();
  const timer = setTimeout(() => controller.abort(reason), seconds * 1000);
  const end = (): void => {
    clearTimeout(timer);
    // This use of `request` also keeps it alive, without which its signal stops following the connection.
    request.signal.removeEventListener('abort', end);
    controller.abort();
  };
  request.signal.addEventListener('abort', end);
  if (request.signal.aborted) end();
  return { signal: controller.signal, end };
}
