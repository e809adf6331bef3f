import type { PanelLink } from './panel-link.js';

/** From the field, and from the edges of the window. */
const GAP = 4;

/** Below the field, or above it where only that has room; always inside the window. */
function place(popUp: HTMLElement, anchor: Element): void {
  const field = anchor.getBoundingClientRect();
  const { offsetWidth: width, offsetHeight: height } = popUp;
  const windowWidth = Math.min(innerWidth, document.documentElement.clientWidth);
  const within = (start: number, limit: number): string => `${Math.max(GAP, Math.min(start, limit - GAP))}px`;
  const above = field.top - 2 * GAP - height;
  const fitsBelow = field.bottom + GAP + height <= innerHeight;
  // It lines up with the end of the field, where the button that opens it is.
  popUp.style.left = within(anchor.matches(':dir(rtl)') ? field.left : field.right - width, windowWidth - width);
  popUp.style.top = within(fitsBelow || above < 0 ? field.bottom + GAP : above, innerHeight - height);
}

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
export function showPopUp(dialog: HTMLDialogElement, link: PanelLink, signal: AbortSignal): void {
  const isModal = link.presentation === 'dialog';
  const anchor = link.field.shadowRoot!.querySelector('.box')!;
  if (isModal) {
    dialog.showModal();
    dismissOnBackdrop(dialog, link, signal);
  } else {
    dialog.showPopover();
    dismissOutside(link, signal);
  }

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    // Or a host's dialog around the field would close too.
    event.preventDefault();
    event.stopPropagation();
    link.cancel();
  };
  link.field.addEventListener('keydown', onKeyDown, { signal });

  // No event tells of every way in which a field can move or vanish. A hidden modal dialog would lock the page.
  const follow = (): void => {
    if (signal.aborted) return;
    if (anchor.getClientRects().length === 0) return link.finish(false);
    if (!isModal) place(dialog, anchor);
    requestAnimationFrame(follow);
  };
  if (!isModal) place(dialog, anchor);
  requestAnimationFrame(follow);
}
