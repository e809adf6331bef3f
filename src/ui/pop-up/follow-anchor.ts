import { computePosition, flip, hide, offset, platform, shift, size } from '@floating-ui/dom';

/** From the edges of the screen. */
const MARGIN = 4;
const GAP_BELOW = 4;
/** Clears a label on the anchor's outline. */
const GAP_ABOVE = 12;
const LIST = { minWidth: 200, minHeight: 140, maxHeight: 360 };

export interface Anchoring {
  /** A list is as wide as its anchor and as high as there is room for. A panel keeps its size, and may cover the anchor. */
  readonly kind: 'list' | 'panel' | 'modal';
  /** The anchor is hidden, or scrolled out of its pane. */
  onLost(): void;
}

/** Floating UI and styles count in the pop-up's own pixels, which CSS zoom sets apart from those of the screen. */
const unzoomed = (popUp: HTMLElement, length: number): number => length / (popUp.currentCSSZoom ?? 1);

/** A form may have been moved into a frame or another window. */
const windowOf = (popUp: HTMLElement): Window => popUp.ownerDocument.defaultView!;

function setLengths(popUp: HTMLElement, lengths: Record<string, number>): void {
  for (const [name, length] of Object.entries(lengths)) popUp.style.setProperty(name, `${length}px`);
}

/** Centres a modal dialog in what an on-screen keyboard leaves of the screen. */
function placeModal(dialog: HTMLElement): void {
  const { visualViewport, innerHeight } = windowOf(dialog);
  const [top, height] = [unzoomed(dialog, visualViewport!.offsetTop), unzoomed(dialog, visualViewport!.height)];
  const bottom = unzoomed(dialog, innerHeight) - top - height;
  setLengths(dialog, { top, bottom, 'max-height': height - 2 * MARGIN });
}

/** Gives a function that places the pop-up, and tells whether the anchor can still be seen. */
function placer(popUp: HTMLElement, anchor: Element, isList: boolean): () => Promise<boolean> {
  // A multi-select grows with its value, and the rows must not slide from under the pointer.
  const anchorHeight = anchor.getBoundingClientRect().height;
  const reference = {
    contextElement: anchor,
    getBoundingClientRect(): DOMRect {
      const { x, y, width, height } = anchor.getBoundingClientRect();
      return new DOMRect(x, y, width, isList ? anchorHeight : height);
    },
  };
  const gap = offset(({ placement }) => (placement.startsWith('top') ? GAP_ABOVE : GAP_BELOW));
  let fullHeight = 0;

  return async () => {
    const { visualViewport, innerWidth, innerHeight } = windowOf(popUp);
    const maxWidth = unzoomed(popUp, visualViewport!.width) - 2 * MARGIN;
    const maxHeight = unzoomed(popUp, visualViewport!.height) - 2 * MARGIN;
    const width = Math.max(unzoomed(popUp, anchor.getBoundingClientRect().width), LIST.minWidth);
    setLengths(popUp, { 'max-width': maxWidth, ...(isList ? { width } : { 'max-height': maxHeight }) });
    // A list is measured once, so that it does not change sides while a filter shortens it.
    if (!isList || !fullHeight) fullHeight = popUp.offsetHeight;
    const fullSize = { width: popUp.offsetWidth, height: fullHeight };
    const fitList = size({
      padding: MARGIN,
      apply({ availableHeight }) {
        const wanted = Math.min(Math.max(availableHeight, LIST.minHeight), LIST.maxHeight);
        setLengths(popUp, { 'max-height': Math.min(wanted, maxHeight) });
      },
    });
    const { placement, middlewareData } = await computePosition(reference, popUp, {
      strategy: 'fixed',
      platform: { ...platform, getDimensions: () => fullSize },
      // A panel lines up with the end of the field, where the button that opens it is.
      placement: isList ? 'bottom-start' : 'bottom-end',
      middleware: [
        gap,
        flip({ padding: MARGIN, crossAxis: false, flipAlignment: false }),
        isList && fitList,
        // The whole window counts, since a field behind the on-screen keyboard is still in use.
        hide({ rootBoundary: { x: 0, y: 0, width: innerWidth, height: innerHeight } }),
      ],
    });
    const { x, y } = await computePosition(reference, popUp, {
      strategy: 'fixed',
      placement,
      middleware: [gap, shift({ padding: MARGIN, crossAxis: true })],
    });
    setLengths(popUp, { left: x, top: y });
    return !middlewareData.hide?.referenceHidden;
  };
}

/**
 * Keeps an open pop-up at its anchor until it is removed, and resolves once it is there. It checks on each frame, since
 * no event tells of every way in which a field can move or vanish.
 */
export async function followAnchor(popUp: HTMLElement, anchor: Element, { kind, onLost }: Anchoring): Promise<void> {
  if (!popUp.isConnected) return;
  if (kind !== 'modal') {
    Object.assign(popUp.style, { inset: '0 auto auto 0', margin: '0' });
  }
  const place = kind === 'modal' ? () => (placeModal(popUp), true) : placer(popUp, anchor, kind === 'list');
  let placedFor = '';
  let wasSeen = false;

  async function follow(): Promise<void> {
    if (!popUp.isConnected) return;
    if (anchor.getClientRects().length === 0) return onLost();
    windowOf(popUp).requestAnimationFrame(() => void follow());
    const { offsetTop, offsetLeft, width, height } = windowOf(popUp).visualViewport!;
    const box = anchor.getBoundingClientRect();
    const situation = [box.x, box.y, box.width, box.height, popUp.offsetHeight, offsetTop, offsetLeft, width, height];
    if (situation.join() === placedFor) return;
    placedFor = situation.join();
    // A key may open the pop-up of a field that is out of sight already.
    if (await place()) wasSeen = true;
    else if (wasSeen) onLost();
    else anchor.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }
  await follow();
}
