/** The elements within `parent` in the order of the screen, or against it, through shadow roots and slots. */
export function* drawnElements(parent: Element, { backward = false } = {}): Generator<Element> {
  const children =
    parent instanceof HTMLSlotElement
      ? parent.assignedElements({ flatten: true })
      : [...(parent.shadowRoot ?? parent).children];
  for (const child of backward ? children.reverse() : children) {
    if (!backward) yield child;
    yield* drawnElements(child, { backward });
    if (backward) yield child;
  }
}
