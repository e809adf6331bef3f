import type { Report } from '../../common/diagnostic.js';
import { Counter } from './counter.js';
import { invalidOption, positive, type GatewayOptions, type GatewayUser } from './options.js';
import type { RedisCounts } from './redis-counts.js';
import { Refusal } from './refusal.js';

/** A day's count has the date in its key, and only has to outlast that day. */
const TWO_DAYS = 2 * 86_400;

/** Replaces the tokens that were reserved for a call by those that it has used. */
export type Settle = (tokens: number) => Promise<void>;

/** What each user may use. Without limits, it counts nothing. */
export class Quota {
  private readonly requestsPerMinute?: number;
  private readonly tokensPerDay?: number;
  private readonly redis?: Promise<RedisCounts>;
  private readonly requests: Counter;
  private readonly tokens: Counter;

  constructor({ quota = {}, identify, env = process.env }: GatewayOptions, report: Report) {
    const limit = (name: 'requestsPerMinute' | 'tokensPerDay'): number | undefined =>
      quota[name] === undefined ? undefined : positive(name, quota[name], Number.MAX_SAFE_INTEGER);
    this.requestsPerMinute = limit('requestsPerMinute');
    this.tokensPerDay = limit('tokensPerDay');
    const hasLimit = Boolean(this.requestsPerMinute ?? this.tokensPerDay);
    if (hasLimit && !identify) throw invalidOption('A quota is for each user, so it needs identify or --user-header.');
    const { redis } = quota;
    if (redis !== undefined) {
      // The URL may hold a password, so no message quotes it.
      if (!/^rediss?:\/\/./.test(redis) || !URL.canParse(redis))
        throw invalidOption('Redis needs a redis:// or rediss:// URL.');
      if (!hasLimit) throw invalidOption('Redis counts quotas, but none is set.');
      const url = new URL(redis);
      url.password ||= encodeURIComponent(env.REDIS_PASSWORD ?? '');
      this.redis = import('./redis-counts.js').then(({ RedisCounts }) => new RedisCounts(url.href, report));
    }
    this.requests = new Counter(60, this.redis);
    this.tokens = new Counter(TWO_DAYS, this.redis);
  }

  /** Whether Redis counts just now. Undefined if there is none. */
  async isShared(): Promise<boolean | undefined> {
    return this.redis && Boolean(await (await this.redis).add('health', 0, 1));
  }

  async countRequest(user: GatewayUser | undefined): Promise<void> {
    if (!user || !this.requestsPerMinute) return;
    const { consumedPoints, msBeforeNext } = await this.requests.add(`requests:${user.id}`, 1);
    if (consumedPoints > this.requestsPerMinute)
      throw exceeded(`${this.requestsPerMinute} requests a minute`, msBeforeNext);
  }

  /** Counts a prompt before it is sent, so that many calls at once cannot all pass on the same remainder. */
  async reserve(user: GatewayUser | undefined, estimate: number): Promise<Settle> {
    if (!user || !this.tokensPerDay) return async () => {};
    const now = new Date();
    const key = `tokens:${now.getFullYear()}-${now.getMonth() + 1}-${now.getDate()}:${user.id}`;
    const settle: Settle = async (tokens) => {
      const { consumedPoints } = await this.tokens.add(key, tokens - estimate);
      // A Redis that has restarted meanwhile never held the reservation.
      if (consumedPoints < tokens) await this.tokens.add(key, tokens - consumedPoints);
    };
    const { consumedPoints } = await this.tokens.add(key, estimate);
    if (consumedPoints - estimate < this.tokensPerDay) return settle;
    await settle(0);
    throw exceeded(`${this.tokensPerDay} tokens a day`, new Date(now).setHours(24, 0, 0, 0) - now.getTime());
  }
}

function exceeded(limit: string, milliseconds: number): Refusal {
  const seconds = Math.max(1, Math.ceil(milliseconds / 1000));
  return new Refusal(429, 'quota-exceeded', `The limit is ${limit}.`, { 'Retry-After': `${seconds}` });
}
