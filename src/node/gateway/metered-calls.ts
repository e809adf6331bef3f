import { EventEmitter } from 'node:events';
import type { Report } from '../../common/diagnostic.js';
import { ChatError } from '../../llm/chat-error.js';
import { BytesInFlight } from './bytes-in-flight.js';
import type { Connection } from './connections.js';
import { startDeadline } from './deadline.js';
import { isAllowed } from './identity.js';
import type { GatewayState, LiveConfiguration } from './live-configuration.js';
import { limitsOf, type GatewayLimits, type GatewayOptions, type GatewayUser } from './options.js';
import type { CallBounds } from './provider-call.js';
import { refusalOf } from './provider-error.js';
import type { Quota } from './quota.js';
import { Refusal } from './refusal.js';
import { readRequestBody } from './request-body.js';
import type { Route } from './route.js';
import { publishUsage, UsageMeter } from './usage.js';

/** What is particular to one route that calls a provider. */
export interface ProviderRoute<Input extends { readonly model: string }> {
  readonly contentType: string;
  connections(state: GatewayState): ReadonlyMap<string, Connection>;
  read(bytes: Uint8Array<ArrayBuffer>, contentType: string): Input | Promise<Input>;
  estimatePrompt(input: Input): number;
  /** Must throw, or see to it that the call is ended. */
  answer(input: Input, call: Call): Promise<Response>;
}

/** A call that the policy, the quota and the limits have let through. */
export interface Call {
  readonly connection: Connection;
  readonly bounds: CallBounds;
  readonly meter: UsageMeter;
  /** Records the usage. Only the first end counts. */
  end(status: string): void;
  /** Ends the call, and gives what the user may be told. */
  fail(error: unknown): unknown;
}

/** Puts every call to a provider under the policy, the quota and the limits, and records its usage. */
export class MeteredCalls {
  /** Emits `usage` with the record of each call. */
  readonly events = new EventEmitter();
  readonly inFlight: BytesInFlight;
  running = 0;
  private readonly limits: Required<GatewayLimits>;

  constructor(
    private readonly options: GatewayOptions,
    private readonly live: LiveConfiguration,
    private readonly quota: Quota,
    private readonly report: Report,
  ) {
    this.limits = limitsOf(options);
    this.inFlight = new BytesInFlight(this.limits.inFlightBytes);
  }

  route<Input extends { readonly model: string }>(route: ProviderRoute<Input>): Route {
    return async (request, user) => {
      const state = await this.live.current();
      if (state.policy.isIncomplete)
        throw new Refusal(503, 'configuration-missing', "The organisation's configuration has not loaded yet.");
      const type = request.headers.get('Content-Type') ?? '';
      if (type.split(';')[0]!.trim().toLowerCase() !== route.contentType)
        throw new Refusal(415, 'invalid-request', `The request must be ${route.contentType}.`);
      await this.quota.countRequest(user);

      const { chatSeconds, requestBytes, replyBytes } = this.limits;
      const late = new ChatError('timed-out', { detail: `The gateway's limit is ${chatSeconds} seconds.` });
      const { signal, end } = startDeadline(request, chatSeconds, late);
      const bounds = { signal, endsAt: performance.now() + chatSeconds * 1000, maxReplyBytes: replyBytes };
      const hold = this.inFlight.hold(user?.id);
      let call: Call | undefined;
      try {
        whenAborted(signal, hold.release);
        const input = await route.read(await readRequestBody(request, requestBytes, hold, signal), type);
        const connection = route.connections(state).get(input.model.toLowerCase());
        if (!connection || !(await isAllowed(this.options, user, connection.provider)))
          throw new Refusal(404, 'unknown-provider', 'The chosen provider is not on offer.');
        const meter = new UsageMeter(request, user, connection.provider.id, route.estimatePrompt(input));
        call = await this.begin({ connection, bounds, meter }, user, end);
        return await route.answer(input, call);
      } catch (error) {
        if (call) throw call.fail(error);
        end();
        throw error instanceof ChatError ? refusalOf(error, undefined, this.report) : error;
      }
    };
  }

  private async begin(
    parts: Omit<Call, 'end' | 'fail'>,
    user: GatewayUser | undefined,
    abort: () => void,
  ): Promise<Call> {
    const { connection, bounds, meter } = parts;
    const settle = await this.quota.reserve(user, meter.promptEstimate);
    let hasEnded = false;
    const end = (status: string): void => {
      if (hasEnded) return;
      hasEnded = true;
      abort();
      const record = meter.record(status);
      void settle(record.promptTokens + record.completionTokens);
      void publishUsage(record, this.options, this.report);
      this.running -= 1;
      this.events.emit('usage', record);
    };
    const fail = (error: unknown): unknown => {
      const told = error instanceof ChatError ? refusalOf(error, connection, this.report) : error;
      end(told instanceof Refusal ? told.code : 'gateway-failed');
      return told;
    };
    this.running += 1;
    // The route does not notice this while its client reads nothing.
    whenAborted(bounds.signal, () => end(bounds.signal.reason instanceof ChatError ? 'timed-out' : 'stopped'));
    return { ...parts, end, fail };
  }
}

function whenAborted(signal: AbortSignal, listener: () => void): void {
  if (signal.aborted) listener();
  else signal.addEventListener('abort', listener, { once: true });
}
