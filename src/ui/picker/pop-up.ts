import { closeOnEscape } from '../pop-up/escape.js';
import { followAnchor } from '../pop-up/follow-anchor.js';
import type { PanelLink } from './panel-link.js';

function dismissOnBackdrop(dialog: HTMLDialogElement, link: PanelLink, signal: AbortSignal): void {
  // A drag that only ends on the backdrop is also a click on the dialog.
  let startedOutside = false;
  dialog.addEventListener('pointerdown', (event) => (startedOutside = event.target === dialog), { signal });
  dialog.addEventListener('click', (event) => startedOutside && event.target === dialog && link.finish(), { signal });
  dialog.addEventListener('close', () => link.cancel(), { signal });
}

function dismissOutside(link: PanelLink, signal: AbortSignal): void {
  const { field } = link;
  // Seen from the document, a closed shadow root around the field hides where an event began.
  let inside: Event | undefined;
  field.addEventListener('pointerdown', (event) => (inside = event), { signal, capture: true });
  field.ownerDocument.addEventListener('pointerdown', (event) => event !== inside && link.finish(false), { signal });
  // The focus also leaves for no element when the calendar turns a page, or the user changes windows.
  field.addEventListener('focusout', (event) => event.relatedTarget && link.finish(false), { signal });
}

/**
 * Shows a panel in the top layer, which no container clips, until `signal` aborts. The browser's own light dismiss
 * would not do: it cannot tell Escape from a click elsewhere, and takes the field for elsewhere.
 */
export function showPopUp(dialog: HTMLDialogElement, link: PanelLink, signal: AbortSignal): Promise<void> {
  const isModal = link.presentation === 'dialog';
  const anchor = link.field.shadowRoot!.querySelector('.box')!;
  if (isModal) {
    dialog.showModal();
    dismissOnBackdrop(dialog, link, signal);
  } else {
    dialog.showPopover();
    dismissOutside(link, signal);
  }

  closeOnEscape(link.field, () => link.cancel(), signal);

  return followAnchor(dialog, anchor, { kind: isModal ? 'modal' : 'panel', onLost: () => link.finish() });
}
