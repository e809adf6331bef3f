/** A place in an element, from 0 to 1 on each axis, and beyond where the pointer has left it. */
export interface Place {
  readonly x: number;
  readonly y: number;
}

/** Follows the pointer from a `pointerdown` until it is released, also outside the element. */
export function drag(start: PointerEvent, move: (place: Place) => void, end: () => void): void {
  if (start.button !== 0 || !start.isPrimary) return;
  const element = start.currentTarget as HTMLElement;
  const report = ({ clientX, clientY }: PointerEvent): void => {
    const { left, top, width, height } = element.getBoundingClientRect();
    move({ x: (clientX - left) / width, y: (clientY - top) / height });
  };
  const release = (): void => {
    element.removeEventListener('pointermove', report);
    end();
  };
  // The caller decides where the focus goes.
  start.preventDefault();
  element.setPointerCapture(start.pointerId);
  element.addEventListener('pointermove', report);
  element.addEventListener('lostpointercapture', release, { once: true });
  report(start);
}
