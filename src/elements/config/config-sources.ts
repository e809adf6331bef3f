import { DiagnosticError, diagnosticOf, type Diagnostic } from '../../common/diagnostic.js';
import type { ConfigStore } from '../../enterprise/config-store.js';
import type { Configuration, Policy } from '../../enterprise/configuration.js';
import { askGateway, gatewayRoute, type GatewayReply } from '../../enterprise/gateway-reply.js';
import { httpUrl, splitSlotList, validSlots } from '../../enterprise/slots.js';
import type { ConfigHost } from './config-host.js';

export interface Loaded extends Pick<GatewayReply, 'transcriptionProvider' | 'embeddingProvider'> {
  readonly configuration?: Configuration;
  readonly policy?: Policy;
  readonly diagnostics: readonly Diagnostic[];
  readonly pageProxy?: string;
  readonly gatewayUrl?: string;
}

const UNKNOWN_POLICY: Policy = { terms: [], isIncomplete: true, forbidsAllProviders: false };

const GATEWAY_FAULT: Diagnostic = {
  level: 'error',
  code: 'gateway-fault',
  message: "A configuration or a provider is missing or out of date. The gateway's log names the cause.",
};

/** Loads from a gateway or from configuration servers. Each keeps its last good state. */
export class ConfigSources {
  #store: ConfigStore | undefined;
  #lastGood: { gateway: string; loaded: Loaded } | undefined;

  /** Never rejects. */
  async load(element: ConfigHost): Promise<Loaded> {
    const { gateway, configs } = element;
    try {
      if (gateway) return await this.#fromGateway(element);
      this.#lastGood = undefined;
      return configs || this.#store ? await this.#fromServers(element) : { diagnostics: [] };
    } catch (error) {
      const last = this.#lastGood?.gateway === gateway ? this.#lastGood.loaded : { policy: UNKNOWN_POLICY };
      return { ...last, diagnostics: [diagnosticOf(error)] };
    }
  }

  async #fromGateway({ gateway, fetch }: ConfigHost): Promise<Loaded> {
    const url = httpUrl(gateway, document.baseURI);
    if (!url) throw new DiagnosticError('invalid-url', `The gateway "${gateway}" is not an http or https URL.`);
    const { configuration, policy, faulty, fetchesPages, transcriptionProvider, embeddingProvider } = await askGateway(
      url,
      fetch,
    );
    const pageProxy = fetchesPages ? gatewayRoute(url, 'page').href : undefined;
    const services = { gatewayUrl: url.href, pageProxy, transcriptionProvider, embeddingProvider };
    const loaded = { configuration, policy, ...services, diagnostics: faulty ? [GATEWAY_FAULT] : [] };
    this.#lastGood = { gateway, loaded };
    return loaded;
  }

  async #fromServers({ configs, fetch, workerUrl }: ConfigHost): Promise<Loaded> {
    const { ConfigStore } = await import('../../enterprise/config-store.js');
    const skipped: Diagnostic[] = [];
    const { slots, unreadable } = validSlots(
      splitSlotList(configs ?? '', 'configs'),
      (slot) => skipped.push(slot),
      document.baseURI,
    );
    this.#store ??= new ConfigStore();
    const { configuration, policy, diagnostics } = await this.#store.refresh(slots, {
      fetch,
      unreadable,
      workerUrl: workerUrl || undefined,
    });
    return { configuration, policy, diagnostics: [...skipped, ...diagnostics] };
  }
}
