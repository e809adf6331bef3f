/** Lit draws in a microtask. This draws an element and those in its shadow root before the caller goes on. */
export function drawNow(element: Element): void {
  (element as { performUpdate?(): void }).performUpdate?.();
  for (const inner of element.shadowRoot?.querySelectorAll('*') ?? []) drawNow(inner);
}
