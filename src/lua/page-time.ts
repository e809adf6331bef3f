let pausedAt: number | undefined;
let pausedFor = 0;

/** Milliseconds in which the page has run. In the back/forward cache or a frozen tab, its workers stand still too. */
export const pageTime = (): number => (pausedAt ?? performance.now()) - pausedFor;

function follow({ type, persisted }: { type: string; persisted?: boolean }): void {
  if (type === 'freeze' || (type === 'pagehide' && persisted)) pausedAt ??= performance.now();
  else if (pausedAt !== undefined) {
    pausedFor += performance.now() - pausedAt;
    pausedAt = undefined;
  }
}

const page = globalThis as { addEventListener?(type: string, listener: typeof follow, capture: boolean): void };

/** Listening twice is the same as once. */
export function watchPageTime(): void {
  for (const type of ['pagehide', 'pageshow', 'freeze', 'resume']) page.addEventListener?.(type, follow, true);
}
