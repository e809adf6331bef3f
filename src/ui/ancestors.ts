/** An element and all that hold it, nearest first, across shadow roots. `throughSlots` adds those that draw it. */
export function* selfAndAncestors(start: Element, { throughSlots = false } = {}): Generator<Element> {
  let element: Element | undefined = start;
  while (element) {
    yield element;
    const slot: Element | null = throughSlots ? element.assignedSlot : null;
    element = slot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  }
}
