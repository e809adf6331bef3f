/**
 * Closes a field's pop-up on Escape, until `signal` aborts. The window hears the key before a host's dialog does, even
 * one that listens on the document in the capture phase, so the dialog stays open.
 */
export function closeOnEscape(field: Element, close: () => void, signal: AbortSignal): void {
  const onKeyDown = (event: KeyboardEvent): void => {
    // The event's path would not do: a host's closed shadow root hides the field from it.
    const hasFocus = field.contains((field.getRootNode() as ShadowRoot).activeElement ?? null);
    if (event.key !== 'Escape' || event.isComposing || !hasFocus) return;
    event.preventDefault();
    event.stopPropagation();
    close();
  };
  field.ownerDocument.defaultView!.addEventListener('keydown', onKeyDown, { signal, capture: true });
}

/** The same for Material's menu, select and dialog, as the listener of the event with which one opens. */
export function closeMaterialOnEscape({ currentTarget }: Event): void {
  const popUp = currentTarget as Element & { close?(): unknown };
  const shown = new AbortController();
  popUp.addEventListener('closed', () => shown.abort(), { once: true });
  // A select has no method for it.
  const closable = popUp.close ? popUp : popUp.shadowRoot!.querySelector<typeof popUp>('afmd-menu')!;
  closeOnEscape(popUp, () => closable.close!(), shown.signal);
}
