import { setTimeout as delay } from 'node:timers/promises';
import type { Diagnostic, Report } from '../../common/diagnostic.js';
import { ConfigStore, type ArchiveCache } from '../../enterprise/config-store.js';
import {
  withProviders,
  type Configuration,
  type ConfiguredProvider,
  type Policy,
} from '../../enterprise/configuration.js';
import { chosenTranscriber } from '../../enterprise/preselection.js';
import { splitSlotList, validSlots } from '../../enterprise/slots.js';
import type { Fetch } from '../../plugin/download.js';
import { inspectPolicy } from '../policy/read-policy.js';
import { ArchiveFolder } from './archive-folder.js';
import { connectProviders, type Connection } from './connections.js';
import { ListedSlots } from './listed-slots.js';
import { positive, type GatewayOptions } from './options.js';
import { readProxySettings, type ProxyChoice } from './proxy-settings.js';
import { connectSingleModel } from './single-model.js';

const RETRY_SECONDS = 30;
/** How long a request waits for a check before it goes on with the last state. */
const TIMEOUT_MS = 2000;

export interface GatewayState {
  /** What browsers get. */
  readonly configuration: Configuration;
  readonly policy: Policy;
  /** Those for chat. Each of the three holds only what the policy allows, by ID. */
  readonly connections: ReadonlyMap<string, Connection>;
  readonly embeddingConnections: ReadonlyMap<string, Connection>;
  /** At most the one that `DataApp.UseTranscriptionProvider` names. */
  readonly transcriptionConnections: ReadonlyMap<string, Connection>;
  readonly slots: number;
  /** By their configurations' IDs. They hold keys. */
  readonly archives: ReadonlyMap<string, Uint8Array>;
  /** Whether a configuration or a provider is missing or out of date. */
  readonly faulty: boolean;
}

/** Checks the policy and the configurations when a request finds them due. Without a timer, it needs no closing. */
export class LiveConfiguration {
  private readonly store = new ConfigStore();
  private readonly listed = new ListedSlots();
  private readonly interval: number;
  private readonly cache?: ArchiveCache;
  private readonly proxyFor?: ProxyChoice;
  private proxied?: Fetch;
  private state?: GatewayState;
  private checking?: Promise<GatewayState>;
  private timeout?: Promise<GatewayState>;
  private dueAt = 0;
  private reported = new Set<string>();

  constructor(
    private readonly options: GatewayOptions,
    private readonly report: Report,
  ) {
    this.interval = positive('refreshInterval', options.refreshInterval ?? 960);
    this.cache = options.cacheDirectory ? new ArchiveFolder(options.cacheDirectory) : undefined;
    this.proxyFor = readProxySettings(options.env ?? process.env);
  }

  async current(): Promise<GatewayState> {
    if (this.state && performance.now() < this.dueAt) return this.state;
    if (!this.checking) {
      this.checking = this.check().finally(() => (this.checking = undefined));
      this.timeout = this.state && delay(TIMEOUT_MS, this.state, { ref: false });
    }
    return Promise.race([this.checking, this.timeout ?? this.checking]);
  }

  private async check(): Promise<GatewayState> {
    const { configs, secret, singleModel } = this.options;
    const send = (this.proxied ??= this.proxyFor && (await import('./proxy-fetch.js')).proxyFetch(this.proxyFor));
    if (singleModel) {
      this.dueAt = Infinity;
      return (this.state = stateOf(connectSingleModel(singleModel, send)));
    }
    const device = configs !== undefined && secret !== undefined ? undefined : await inspectPolicy(this.options);
    const diagnostics = [...(device?.policy.diagnostics ?? [])];
    const note: Report = (diagnostic) => diagnostics.push(diagnostic);
    const { slots, unreadable } =
      configs === undefined
        ? this.listed.update({ slots: device!.policy.configs, unreadable: device!.unreadable }, note)
        : validSlots(splitSlotList(configs, 'configs'), note);
    // It adds no credentials, so it may follow a redirect to any origin, and does so through the proxy.
    const fetch: Fetch | undefined = send && ((url, init) => send(url, { ...init, redirect: 'follow' }));
    const loaded = await this.store.refresh(slots, { fetch, cache: this.cache, unreadable });
    loaded.diagnostics.forEach(note);
    const connections = await connectProviders(loaded, secret ?? device?.policy.secret, note, send);
    if (slots.length > 0 || this.options.pageHosts?.length) this.reportNew(diagnostics);
    else this.reportNew([...diagnostics, NO_CONFIGURATION]);

    const transcriber = chosenTranscriber(loaded.configuration);
    const seconds = loaded.failures > 0 ? Math.min(RETRY_SECONDS, this.interval) : this.interval;
    this.dueAt = performance.now() + seconds * 1000;
    return (this.state = {
      configuration: withProviders(loaded.configuration, (providers, list) =>
        providers.filter(({ id }) => connections[list].has(id)).map(withoutHostname),
      ),
      policy: loaded.policy,
      connections: connections.providers,
      embeddingConnections: connections.embeddingProviders,
      transcriptionConnections: new Map(
        [...connections.transcriptionProviders].filter(([id]) => id === transcriber?.id),
      ),
      slots: slots.length,
      archives: loaded.archives,
      faulty: diagnostics.some(({ level }) => level === 'error'),
    });
  }

  private reportNew(diagnostics: readonly Diagnostic[]): void {
    for (const diagnostic of diagnostics) if (!this.reported.has(diagnostic.message)) this.report(diagnostic);
    this.reported = new Set(diagnostics.map(({ message }) => message));
  }
}

const NO_CONFIGURATION: Diagnostic = {
  level: 'warning',
  code: 'no-configuration',
  message: 'No valid configuration is set.',
};

function stateOf(connection: Connection): GatewayState {
  const { provider } = connection;
  return {
    configuration: {
      providers: [provider],
      embeddingProviders: [],
      transcriptionProviders: [],
      profiles: [],
      settings: {},
    },
    policy: { terms: [], isIncomplete: false, forbidsAllProviders: false },
    connections: new Map([[provider.id, connection]]),
    embeddingConnections: new Map(),
    transcriptionConnections: new Map(),
    slots: 1,
    archives: new Map(),
    faulty: false,
  };
}

function withoutHostname({ id, name, model, modelName, service }: ConfiguredProvider): ConfiguredProvider {
  return { id, name, model, modelName, service };
}
