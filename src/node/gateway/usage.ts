import { messageOf, type Report } from '../../common/diagnostic.js';
import { estimateTokens } from '../../common/estimate-tokens.js';
import type { GatewayOptions, GatewayUser, UsageRecord } from './options.js';

const SAMPLE_LENGTH = 1000;

export interface Tokens {
  readonly promptTokens?: number;
  readonly completionTokens?: number;
}

/** Follows one call to a provider, for its usage record. */
export class UsageMeter {
  /** What the provider says that it has used. */
  reported: Tokens = {};
  private readonly time = new Date().toISOString();
  private readonly began = performance.now();
  private isAccepted = false;
  private sample = '';
  private length = 0;

  constructor(
    private readonly request: Request,
    private readonly user: GatewayUser | undefined,
    private readonly provider: string,
    readonly promptEstimate: number,
  ) {}

  /** Each piece of the answer, also an empty one. */
  addText(text: string): void {
    this.isAccepted = true;
    if (this.length < SAMPLE_LENGTH) this.sample += text;
    this.length += text.length;
  }

  record(status: string): UsageRecord {
    // A provider charges nothing for a call that it has refused, but it does for one that is given up.
    const wasRefused = !this.isAccepted && !['ok', 'stopped', 'timed-out'].includes(status);
    const { promptTokens, completionTokens } = wasRefused ? { promptTokens: 0, completionTokens: 0 } : this.reported;
    const claim = this.request.headers.get('X-Assistant-Plugin') ?? '';
    return {
      version: 1,
      time: this.time,
      user: this.user?.id ?? null,
      provider: this.provider,
      // Only what looks like an ID, so that no page can write sentences into the log.
      plugin: /^\w[\w.:-]{0,99}$/.test(claim) ? claim : null,
      status,
      promptTokens: promptTokens ?? this.promptEstimate,
      completionTokens:
        completionTokens ?? Math.ceil((estimateTokens(this.sample) * this.length) / (this.sample.length || 1)),
      estimated: promptTokens === undefined || completionTokens === undefined,
      ms: Math.round(performance.now() - this.began),
    };
  }
}

/** A hook that fails must not cost the user the answer. */
export async function publishUsage(record: UsageRecord, { onUsage }: GatewayOptions, report: Report): Promise<void> {
  try {
    await onUsage?.(record);
  } catch (error) {
    const message = `A usage record was not stored (${messageOf(error)}): ${JSON.stringify(record)}`;
    report({ level: 'error', code: 'usage-lost', message });
  }
}
