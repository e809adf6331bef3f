import { Redis } from 'iovalkey';
import type { RateLimiterRes } from 'rate-limiter-flexible';
import RateLimiterRedis from 'rate-limiter-flexible/lib/RateLimiterRedis.js';
import { messageOf, type Report } from '../../common/diagnostic.js';

const TIMEOUT_MS = 2000;
const RETRY_MS = 3000;

/** Counts in Valkey or Redis. It connects when it is used and keeps no process alive, so it needs no closing. */
export class RedisCounts {
  private readonly client: Redis;
  private readonly limiter: RateLimiterRedis;
  private connecting?: Promise<void>;
  private connectionError?: unknown;
  private isDown = false;
  private retryAt = 0;

  constructor(
    url: string,
    private readonly report: Report,
  ) {
    this.client = new Redis(url, {
      lazyConnect: true,
      retryStrategy: () => null,
      enableOfflineQueue: false,
      autoResendUnfulfilledCommands: false,
      disconnectTimeout: 0,
    });
    this.client.on('connect', () => this.client.stream.unref());
    // `connect()` rejects only with "Connection is closed".
    this.client.on('error', (error) => (this.connectionError = error));
    this.limiter = new RateLimiterRedis({
      storeClient: this.client,
      keyPrefix: 'assistant-form',
      points: 1,
      duration: 1,
    });
  }

  /** Gives nothing while the server is down. */
  async add(key: string, points: number, seconds: number): Promise<RateLimiterRes | undefined> {
    if (performance.now() < this.retryAt) return undefined;
    try {
      if (this.client.status !== 'ready') await (this.connecting ??= this.connect());
      const count = await inTime(this.limiter.penalty(key, points, { customDuration: seconds }));
      if (this.isDown) this.report({ level: 'info', code: 'redis-up', message: 'Redis counts the quotas again.' });
      this.isDown = false;
      return count;
    } catch (error) {
      this.giveUp(this.connectionError ?? error);
      return undefined;
    }
  }

  private connect(): Promise<void> {
    this.connectionError = undefined;
    return inTime(this.client.connect()).finally(() => (this.connecting = undefined));
  }

  private giveUp(error: unknown): void {
    // All commands under way fail together.
    if (performance.now() < this.retryAt) return;
    const reason = (error as NodeJS.ErrnoException).code ?? messageOf(error);
    const message = `Redis cannot be used (${reason}). Until it is back, this instance counts the quotas by itself.`;
    if (!this.isDown) this.report({ level: 'warning', code: 'redis-down', message });
    this.isDown = true;
    this.retryAt = performance.now() + RETRY_MS;
    this.client.disconnect();
  }
}

/** Unlike the client's own time-outs, it first lets a busy gateway read the replies that have arrived. */
function inTime<T>(reply: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => setImmediate(() => reject(new Error('timed out'))), TIMEOUT_MS);
    reply.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
