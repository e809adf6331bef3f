import RateLimiterMemory from 'rate-limiter-flexible/lib/RateLimiterMemory.js';
import type { RedisCounts } from './redis-counts.js';

export interface Count {
  readonly consumedPoints: number;
  /** Until the count is forgotten. */
  readonly msBeforeNext: number;
}

/** Counts by key, each for `seconds` from its first point. While Redis is down, it goes on from the last count it saw. */
export class Counter {
  private readonly memory: RateLimiterMemory;

  constructor(
    private readonly seconds: number,
    private readonly redis?: Promise<RedisCounts>,
  ) {
    this.memory = new RateLimiterMemory({ points: 1, duration: seconds });
  }

  async add(key: string, points: number): Promise<Count> {
    const shared = await (await this.redis)?.add(key, points, this.seconds);
    if (!shared) return this.memory.penalty(key, points);
    // A duration of 0 would keep it for ever.
    await this.memory.set(key, shared.consumedPoints, Math.max(shared.msBeforeNext, 1) / 1000);
    return shared;
  }
}
