/** An element and all that hold it, nearest first, across shadow roots. */
export function* selfAndAncestors(start: Element): Generator<Element> {
  let element: Element | undefined = start;
  while (element) {
    yield element;
    element = element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  }
}
