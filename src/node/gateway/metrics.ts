import { createServer, type Server } from 'node:http';
import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';
import type { GatewayParts } from './gateway.js';
import type { UsageRecord } from './options.js';

/** Serves the metrics of a gateway and its `server`. No label holds a user, a plugin or anything else that a browser chooses. */
export function metricsServer({ calls, health }: GatewayParts, server: Server): Server {
  const registry = new Registry();
  collectDefaultMetrics({ register: registry });
  const metric = (
    name: string,
    help: string,
    ...labelNames: string[]
  ): { name: string; help: string; labelNames: string[]; registers: Registry[] } => ({
    name: `assistant_form_${name}`,
    help,
    labelNames,
    registers: [registry],
  });
  const responses = new Counter(metric('responses_total', 'HTTP responses, also refusals.', 'code'));
  const ended = new Counter(metric('calls_total', 'Calls to providers that have ended.', 'provider', 'status'));
  const tokens = new Counter(metric('tokens_total', 'Tokens used, stated or estimated.', 'provider', 'kind'));
  const seconds = new Histogram({
    ...metric('call_seconds', 'How long calls to providers took.', 'provider'),
    buckets: [0.5, 1, 2, 5, 10, 25, 60, 120, 300, 600],
  });
  const running = new Gauge(metric('running_calls', 'Calls to providers under way.'));
  const bytes = new Gauge(metric('in_flight_bytes', 'The size of the requests under way.'));
  const healthy = new Gauge(metric('healthy', '1 while /health gives 200.'));
  const redisDown = new Gauge(metric('redis_down', '1 while this instance has to count quotas by itself.'));

  server.on('request', (_, response) => {
    response.once('close', () => response.headersSent && responses.inc({ code: response.statusCode }));
  });
  calls.events.on('usage', ({ provider, status, promptTokens, completionTokens, ms }: UsageRecord) => {
    ended.inc({ provider, status });
    tokens.inc({ provider, kind: 'prompt' }, promptTokens);
    tokens.inc({ provider, kind: 'completion' }, completionTokens);
    seconds.observe({ provider }, ms / 1000);
  });

  const scrape = async (): Promise<string> => {
    const { status, redis } = await health();
    healthy.set(Number(status === 'ok'));
    redisDown.set(Number(redis === 'down'));
    running.set(calls.running);
    bytes.set(calls.inFlight.total);
    return registry.metrics();
  };
  return createServer((_, response) => {
    scrape().then(
      (text) => response.writeHead(200, { 'Content-Type': registry.contentType }).end(text),
      () => response.writeHead(500).end(),
    );
  });
}
