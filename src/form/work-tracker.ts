/** `value` work, such as reading a file, holds up submitting. `render` work, such as loading an icon, only `settled()`. */
export type WorkKind = 'value' | 'render';

/** Settles as `work` does, or resolves to nothing as soon as `signal` aborts. */
export function unlessAborted<T>(work: Promise<T>, signal: AbortSignal): Promise<T | undefined> {
  return new Promise((resolve, reject) => {
    const giveUp = (): void => resolve(undefined);
    if (signal.aborted) giveUp();
    signal.addEventListener('abort', giveUp);
    void work.then(resolve, reject).finally(() => signal.removeEventListener('abort', giveUp));
  });
}

/** Counts the work under way for one form. */
export class WorkTracker {
  readonly #running = new Map<Promise<void>, WorkKind>();

  get isIdle(): boolean {
    return this.#running.size === 0;
  }

  /** Returns `work` as it is. */
  track<T>(kind: WorkKind, work: Promise<T>): Promise<T> {
    const finish = (): void => void this.#running.delete(done);
    const done = work.then(finish, finish);
    this.#running.set(done, kind);
    return work;
  }

  /** Resolves once no work of this kind is left, not even what has started meanwhile. Never rejects. */
  async done(kind?: WorkKind): Promise<void> {
    for (;;) {
      const waits = [...this.#running].flatMap(([done, other]) => (!kind || other === kind ? [done] : []));
      if (waits.length === 0) return;
      await Promise.all(waits);
    }
  }
}
