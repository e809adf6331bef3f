import type { WorkKind } from '../form/work-tracker.js';

/** Carries work from the element where it starts to the form around it. */
export const WORK_EVENT = 'assistant-work';
export type WorkEvent = CustomEvent<{ kind: WorkKind; work: Promise<unknown> }>;

/** Makes the form around `element` wait for `work`, which is returned as it is. */
export function trackWork<T>(element: Element, kind: WorkKind, work: Promise<T>): Promise<T> {
  element.dispatchEvent(new CustomEvent(WORK_EVENT, { detail: { kind, work }, bubbles: true, composed: true }));
  return work;
}
