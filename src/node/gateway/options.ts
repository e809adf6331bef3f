import { DiagnosticError, type Diagnostic, type Report } from '../../common/diagnostic.js';
import type { ConfiguredProvider } from '../../enterprise/configuration.js';
import type { PolicyOptions } from '../policy/read-policy.js';

const MB = 1024 * 1024;
/** The longest that a timer can wait. */
const MAX_SECONDS = 2_000_000;

export interface GatewayLimits {
  /** A chat request with its attachments; 32 MB. */
  readonly requestBytes: number;
  /** A provider's reply; 100 MB. */
  readonly replyBytes: number;
  /** A fetched page, also once unpacked; 32 MB. */
  readonly pageBytes: number;
  /** From a chat request to the end of its answer; 600. */
  readonly chatSeconds: number;
  /** For a page with all its redirects; 30. */
  readonly pageSeconds: number;
  /** All requests to providers that are under way, together; 128 MB. */
  readonly inFlightBytes?: number;
}

export interface GatewayUser {
  readonly id: string;
  readonly groups: readonly string[];
}

/** What each user may use, over all routes that call a provider. */
export interface GatewayQuota {
  readonly requestsPerMinute?: number;
  /** Of prompts and answers together. A day ends at the gateway's local midnight. */
  readonly tokensPerDay?: number;
  /** The `redis://` or `rediss://` URL of a Valkey or Redis server, in which several instances count together. */
  readonly redis?: string;
}

/** One call to a provider, without its content. */
export interface UsageRecord {
  readonly version: 1;
  /** When the call began, in UTC. */
  readonly time: string;
  readonly user: string | null;
  /** The provider's ID. */
  readonly provider: string;
  /** The plugin's ID, as the browser claims it. */
  readonly plugin: string | null;
  /** `ok`, `stopped`, or an error code such as `timed-out`. */
  readonly status: string;
  readonly promptTokens: number;
  readonly completionTokens: number;
  /** The provider did not state the tokens. */
  readonly estimated: boolean;
  readonly ms: number;
}

export interface SingleModel {
  readonly endpoint: string;
  readonly model: string;
  readonly apiKey?: string;
}

export interface GatewayOptions extends PolicyOptions {
  /** Decides on every request: only `true` lets it in. A `Response` is sent as it is. It must not read the body. */
  readonly authorize?: (request: Request) => boolean | Response | Promise<boolean | Response>;
  /** Instead of `authorize`: whoever reaches the gateway may use the providers. */
  readonly allowAnonymous?: boolean;
  /** Names the user of every request, and can stand in for `authorize`. A request without one gets 401. */
  readonly identify?: (
    request: Request,
  ) => Partial<GatewayUser> | null | undefined | Promise<Partial<GatewayUser> | null | undefined>;
  /** Only `true` offers a provider to a user, and lets them call it. It needs `identify`. */
  readonly allow?: (choice: { user: GatewayUser; provider: ConfiguredProvider }) => boolean | Promise<boolean>;
  /** It needs `identify`. */
  readonly quota?: GatewayQuota;
  /** Gets a record of each call to a provider, also of one that failed or was stopped. */
  readonly onUsage?: (record: UsageRecord) => unknown;
  /** `id@url;id@url`, instead of the configurations that the device's policy lists. */
  readonly configs?: string;
  /** Instead of the policy's encryption secret. */
  readonly secret?: string;
  /** Origins beside the gateway's own whose pages may call it, such as `https://portal.example.org`. */
  readonly origins?: readonly string[];
  /** Turns page fetching on for `wiki.example.org`, `*.example.org` or `*`, each with an optional `:port`. */
  readonly pageHosts?: readonly string[];
  /** Seconds until the policy and the configurations are checked again; 960. */
  readonly refreshInterval?: number;
  /** A folder for the last good archives, from which the gateway starts while a configuration server is down. */
  readonly cacheDirectory?: string;
  readonly limits?: Partial<GatewayLimits>;
  /** Gets what an administrator should know. The default writes to standard error. */
  readonly report?: Report;
  /** @internal Stands in for all configurations. */
  readonly singleModel?: SingleModel;
  /** @internal */
  readonly resolveHost?: (hostname: string) => Promise<string[]>;
}

export function invalidOption(message: string): DiagnosticError {
  return new DiagnosticError('invalid-option', message);
}

export function positive(name: string, value: number, max = MAX_SECONDS): number {
  if (typeof value === 'number' && value > 0 && value <= max) return value;
  throw invalidOption(`${name} must be a number above 0 and at most ${max}.`);
}

export function limitsOf({ limits = {} }: GatewayOptions): Required<GatewayLimits> {
  const bytes = (name: keyof GatewayLimits, usual: number): number => positive(name, limits[name] ?? usual, 500 * MB);
  return {
    requestBytes: bytes('requestBytes', 32 * MB),
    replyBytes: bytes('replyBytes', 100 * MB),
    pageBytes: bytes('pageBytes', 32 * MB),
    chatSeconds: positive('chatSeconds', limits.chatSeconds ?? 600),
    pageSeconds: positive('pageSeconds', limits.pageSeconds ?? 30),
    inFlightBytes: positive('inFlightBytes', limits.inFlightBytes ?? 128 * MB, 65_536 * MB),
  };
}

export function reportToConsole({ level, message, file, line }: Diagnostic): void {
  const place = file ? ` (${file}${line ? `:${line}` : ''})` : '';
  // Parts of a message come from a plugin or a provider, and must not steer the terminal.
  console.error(`${level}: ${message}${place}`.replace(/[\p{Cc}\p{Bidi_Control}]+/gu, ' '));
}
