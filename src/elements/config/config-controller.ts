import { isApproved, notApprovedError } from '../../enterprise/configuration.js';
import { preselection } from '../../enterprise/preselection.js';
import { literalRequires } from '../../lua/literal-requires.js';
import type { PluginFiles } from '../../plugin/plugin-files.js';
import { sealPlugin } from '../../plugin/plugin-hash.js';
import type { FormContext, PolicyBlock } from '../../ui/form-context.js';
import { ConfigSources, type Loaded } from './config-sources.js';
import type { ConfigHost } from './config-host.js';
import { gatewayServices } from './gateway-services.js';
import { TermsController } from './terms-controller.js';

/** After a failure, the next check comes this soon, and then at twice the distance each time. */
const RETRY_SECONDS = 30;
const LONGEST_TIMER = 2 ** 31 - 1;
/** How long a form that needs no approval waits for a configuration before it shows without one. */
const TIMEOUT_MS = 3000;

/** What an `<assistant-config>` passes on to its forms. */
export type ContextData = Omit<FormContext, 'admit' | 'loaded'>;

export interface ConfigView {
  /** The configuration has changed. */
  show(loaded: Loaded): void;
  provide(data: ContextData): void;
}

/** Keeps an `<assistant-config>` up to date. It loads on demand, so that a plain form does without it. */
export class ConfigController {
  readonly #element: ConfigHost;
  readonly #view: ConfigView;
  readonly #terms: TermsController;
  readonly #sources = new ConfigSources();
  #loaded: Loaded = { diagnostics: [] };
  /** The attributes that the last check began with, and those that the last finished one had. */
  #asked: string | undefined;
  #answered: string | undefined;
  #timeout: Promise<void> | undefined;
  #checking: Promise<void> | undefined;
  #checkedAt = 0;
  #failures = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(element: ConfigHost, view: ConfigView) {
    this.#element = element;
    this.#view = view;
    this.#terms = new TermsController(element, () => this.#provide());
    element.addController({ hostDisconnected: () => clearTimeout(this.#timer) });
  }

  refresh(): Promise<void> {
    this.#check();
    return this.settled();
  }

  /** Also follows the element's attributes. */
  async settled(): Promise<void> {
    if (this.#source !== this.#asked && this.#element.isConnected) this.#check();
    // Another user's terms hold from now, whatever check is under way.
    void this.#terms.update();
    while (this.#checking) await this.#checking;
    this.#schedule();
    await this.#terms.update();
  }

  /** Resolves once the blocks are those of the present attributes. A routine check is not waited for. */
  async loaded(): Promise<void> {
    if (this.#source === this.#answered && !this.#loaded.policy?.isIncomplete) return this.#terms.update();
    if (!this.#checking || this.#source !== this.#asked) this.#check();
    return this.settled();
  }

  async admit(files: PluginFiles): Promise<PluginFiles> {
    const settled = this.settled();
    const loaded = this.#source === this.#answered ? undefined : settled;
    await Promise.race([loaded, this.#timeout]);
    if (!this.#element.requireApproval) return files;

    const [sealed] = await Promise.all([sealPlugin(files, literalRequires), loaded]);
    const { configuration, diagnostics } = this.#loaded;
    if (configuration && isApproved(configuration, sealed.hash)) return sealed.files;
    const failure = diagnostics.find(({ level }) => level === 'error');
    const advice = failure ? ` The list of approvals may be incomplete: ${failure.message}` : '';
    throw notApprovedError(sealed.hash, advice);
  }

  get #source(): string {
    return `${this.#element.gateway}\n${this.#element.configs}`;
  }

  /** The last check wins. */
  #check(): void {
    const source = this.#source;
    if (source !== this.#asked) this.#timeout = new Promise((over) => setTimeout(over, TIMEOUT_MS));
    this.#asked = source;
    const checking = this.#sources.load(this.#element).then((loaded) => {
      if (checking !== this.#checking) return;
      this.#checking = undefined;
      this.#answered = source;
      this.#checkedAt = Date.now();
      this.#failures = loaded.diagnostics.some(({ level }) => level === 'error') ? this.#failures + 1 : 0;
      if (JSON.stringify(loaded) === JSON.stringify(this.#loaded)) return;
      this.#loaded = loaded;
      void this.#terms.update(loaded.policy?.terms ?? []);
      this.#provide();
      this.#view.show(loaded);
    });
    this.#checking = checking;
  }

  #provide(): void {
    const { configuration, policy, pageProxy } = this.#loaded;
    const blocks: (PolicyBlock | false | undefined)[] = [
      policy?.isIncomplete && 'unavailable',
      policy?.forbidsAllProviders && 'no-provider',
      this.#terms.block,
    ];
    const { providerId, profileId } = configuration ? preselection(configuration) : {};
    this.#view.provide({
      providers: configuration?.providers ?? [],
      profiles: configuration?.profiles ?? [],
      providerId,
      profileId,
      pageProxy,
      ...gatewayServices(this.#loaded, this.#element),
      blocks: blocks.flatMap((block) => block || []),
      renderTerms: () => this.#terms.render(),
    });
  }

  #schedule(): void {
    clearTimeout(this.#timer);
    const interval = Number(this.#element.refreshInterval ?? 960);
    if (!this.#element.isConnected || !(interval > 0)) return;
    const seconds = this.#failures ? Math.min(interval, RETRY_SECONDS * 2 ** (this.#failures - 1)) : interval;
    const wait = Math.min(this.#checkedAt + seconds * 1000 - Date.now(), LONGEST_TIMER);
    this.#timer = setTimeout(() => void this.refresh(), wait);
  }
}
