/**
 * Closes a field's pop-up on Escape, until `signal` aborts. The window hears the key before a host's dialog does, even
 * one that listens on the document in the capture phase, so the dialog stays open.
 */
export function closeOnEscape(field: Element, close: () => void, signal: AbortSignal): void {
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || event.isComposing || !field.shadowRoot!.activeElement) return;
    event.preventDefault();
    event.stopPropagation();
    close();
  };
  field.ownerDocument.defaultView!.addEventListener('keydown', onKeyDown, { signal, capture: true });
}
