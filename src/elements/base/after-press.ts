/** What waits for the mouse button, while that is down. */
let waiting: (() => void)[] | undefined;

function release(): void {
  const changes = waiting ?? [];
  waiting = undefined;
  for (const change of changes) change();
}

// The window hears a press before it moves the focus, wherever on the page it is.
globalThis.addEventListener?.('mousedown', () => (waiting ??= []), true);
for (const type of ['mouseup', 'dragend', 'contextmenu', 'keydown']) globalThis.addEventListener?.(type, release, true);

/** Runs `change` now, or once the mouse button is up. A change that moves the page in between makes the click miss. */
export function afterPress(change: () => void): void {
  if (waiting) waiting.push(change);
  else change();
}
