import { selfAndAncestors } from './ancestors.js';

/** `value` work, such as reading a file, holds up submitting. `render` work, such as loading an icon, only `settled()`. */
export type WorkKind = 'value' | 'render';

const running = new Set<{ element: Element; kind: WorkKind; done: Promise<void> }>();

/** Makes the form around `element` wait for `work`, which is returned as it is. */
export function trackWork<T>(element: Element, kind: WorkKind, work: Promise<T>): Promise<T> {
  const finish = (): void => void running.delete(entry);
  const entry = { element, kind, done: work.then(finish, finish) };
  running.add(entry);
  return work;
}

/** The work under way in `container`, as promises that never reject. */
export function workIn(container: Element, kind?: WorkKind): Promise<void>[] {
  return [...running]
    .filter((work) => (!kind || work.kind === kind) && [...selfAndAncestors(work.element)].includes(container))
    .map((work) => work.done);
}

/** Resolves once no such work is left in `container`, not even what has started meanwhile. */
export async function workDone(container: Element, kind: WorkKind): Promise<void> {
  for (let work; (work = workIn(container, kind)).length > 0;) await Promise.all(work);
}
