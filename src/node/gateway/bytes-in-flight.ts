import { Refusal } from './refusal.js';

const SMALL_BYTES = 1024 * 1024;

/** One request's share of the bytes in flight. */
export interface Hold {
  /** Throws a `Refusal` if there is no room. */
  growTo(size: number): void;
  release(): void;
}

/**
 * Bounds the requests that the gateway holds in memory. One user gets half of the room, and large requests get three
 * quarters, so that neither shuts out everybody else. A request that is alone always fits.
 */
export class BytesInFlight {
  total = 0;
  private readonly byUser = new Map<string, number>();

  constructor(private readonly maxBytes: number) {}

  hold(userId?: string): Hold {
    let held = 0;
    const fits = (size: number, used: number, share: number): boolean =>
      used === held || used - held + size <= this.maxBytes * share;
    const resize = (size: number): void => {
      this.total += size - held;
      if (userId !== undefined) {
        const own = (this.byUser.get(userId) ?? 0) + size - held;
        if (own > 0) this.byUser.set(userId, own);
        else this.byUser.delete(userId);
      }
      held = size;
    };
    return {
      growTo: (size) => {
        if (size <= held) return;
        const own = userId === undefined ? held : (this.byUser.get(userId) ?? 0);
        if (fits(size, this.total, size > SMALL_BYTES ? 0.75 : 1) && fits(size, own, 0.5)) return resize(size);
        throw new Refusal(503, 'busy', 'Too many large requests are under way.', { 'Retry-After': '5' });
      },
      release: () => resize(0),
    };
  }
}
