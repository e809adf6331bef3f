interface Subscriber {
  requestUpdate(): void;
  performUpdate(): void;
}

/** The connected elements that render again before and after printing. */
export const printSubscribers = new Set<unknown>();

export let isPrinting = false;

function redraw({ type }: Event): void {
  isPrinting = type === 'beforeprint';
  for (const subscriber of printSubscribers as Set<Subscriber>) {
    subscriber.requestUpdate();
    // When a script calls `print()`, no microtask runs before the pages are laid out.
    subscriber.performUpdate();
  }
}

for (const type of ['beforeprint', 'afterprint']) globalThis.addEventListener?.(type, redraw);
