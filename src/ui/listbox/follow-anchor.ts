const GAP_BELOW = 4;
/** Clears a label on the anchor's outline. */
const GAP_ABOVE = 12;
const MARGIN = 8;
const MIN_WIDTH = 200;
const MAX_HEIGHT = 360;

/**
 * Shows a popover below its anchor, or above where there is more room, and keeps it there until it is removed.
 * It checks on each frame, since no event tells of scrolling inside a shadow root or of a shift in the layout.
 */
export function followAnchor(popover: HTMLElement, anchor: Element): void {
  // A multi-select grows with its value, and the rows must not slide from under the pointer.
  const anchorHeight = anchor.getBoundingClientRect().height;
  let placedFor = '';
  let fullHeight = 0;

  function place(): void {
    if (!popover.isConnected) return;
    requestAnimationFrame(place);
    const box = anchor.getBoundingClientRect();
    // The visual viewport leaves out an on-screen keyboard.
    const { offsetTop, offsetLeft, width: viewWidth, height: viewHeight } = visualViewport!;
    const situation = [box.x, box.y, box.width, offsetTop, offsetLeft, viewWidth, viewHeight].join();
    if (situation === placedFor) return;
    placedFor = situation;

    const { style } = popover;
    const width = Math.min(Math.max(box.width, MIN_WIDTH), viewWidth - 2 * MARGIN);
    const left = anchor.matches(':dir(rtl)') ? box.right - width : box.left;
    style.width = `${width}px`;
    style.left = `${Math.max(offsetLeft + MARGIN, Math.min(left, offsetLeft + viewWidth - MARGIN - width))}px`;

    // Measured once, so that the list does not change sides while a filter shortens it.
    fullHeight ||= Math.min(popover.offsetHeight, MAX_HEIGHT);
    const bottom = box.top + anchorHeight;
    const below = offsetTop + viewHeight - bottom - GAP_BELOW - MARGIN;
    const above = box.top - offsetTop - GAP_ABOVE - MARGIN;
    const flips = below < fullHeight && above > below;
    style.maxHeight = `${Math.min(flips ? above : below, MAX_HEIGHT)}px`;
    style.top = `${flips ? box.top - GAP_ABOVE : bottom + GAP_BELOW}px`;
    style.translate = flips ? '0 -100%' : '';
  }

  popover.showPopover();
  place();
}
