/** What waits for the mouse button, while that is down. */
let waiting: (() => void)[] | undefined;

const ENDS = ['mouseup', 'dragend', 'contextmenu', 'keydown'];

function hold(): void {
  waiting ??= [];
  for (const type of ENDS) addEventListener(type, release, true);
}

function release(): void {
  const changes = waiting ?? [];
  waiting = undefined;
  for (const type of ENDS) removeEventListener(type, release, true);
  for (const change of changes) change();
}

// The window hears a press before it moves the focus, wherever on the page it is.
globalThis.addEventListener?.('mousedown', hold, true);

/** Runs `change` now, or once the mouse button is up. A change that moves the page in between makes the click miss. */
export function afterPress(change: () => void): void {
  if (waiting) waiting.push(change);
  else change();
}
