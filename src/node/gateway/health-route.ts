import type { LiveConfiguration } from './live-configuration.js';
import type { Quota } from './quota.js';

export interface Health {
  readonly status: 'ok' | 'no-provider' | 'stopping';
  /** Only with Redis. The gateway stays healthy without it. */
  readonly redis?: 'up' | 'down';
}

export async function healthOf(live: LiveConfiguration, quota: Quota, isStopping: boolean): Promise<Health> {
  if (isStopping) return { status: 'stopping' };
  const [{ policy, connections }, isShared] = await Promise.all([live.current(), quota.isShared()]);
  return {
    status: !policy.isIncomplete && connections.size > 0 ? 'ok' : 'no-provider',
    redis: isShared === undefined ? undefined : isShared ? 'up' : 'down',
  };
}

export function answerHealth(health: Health): Response {
  return Response.json(health, { status: health.status === 'ok' ? 200 : 503 });
}
