import { DiagnosticError } from '../../common/diagnostic.js';
import { isApproved } from '../../enterprise/configuration.js';
import { normalizeGuid } from '../../enterprise/slots.js';
import { literalRequires } from '../../lua/literal-requires.js';
import type { PluginFiles } from '../../plugin/plugin-files.js';
import { sealPlugin } from '../../plugin/plugin-hash.js';
import type { FormContext } from '../../ui/form-context.js';
import { ConfigSources, type Loaded } from './config-sources.js';
import type { ConfigHost } from './config-host.js';

/** After a failure, the next check comes this soon, and then at twice the distance each time. */
const RETRY_SECONDS = 30;
const LONGEST_TIMER = 2 ** 31 - 1;
/** How long a form that needs no approval waits for a configuration before it shows without one. */
const PATIENCE_MILLISECONDS = 3000;

export interface ConfigState extends Loaded {
  readonly choices?: Omit<FormContext, 'admit' | 'subscribe'>;
}

/** Keeps an `<assistant-config>` up to date. It loads on demand, so that a plain form does without it. */
export class ConfigController {
  readonly #element: ConfigHost;
  readonly #show: (state: ConfigState) => void;
  readonly #sources = new ConfigSources();
  #loaded: Loaded = { diagnostics: [] };
  /** The attributes that the last check began with, and those that the last finished one had. */
  #asked: string | undefined;
  #answered: string | undefined;
  #patience: Promise<void> | undefined;
  #checking: Promise<void> | undefined;
  #checkedAt = 0;
  #failures = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(element: ConfigHost, show: (state: ConfigState) => void) {
    this.#element = element;
    this.#show = show;
    element.addController({ hostDisconnected: () => clearTimeout(this.#timer) });
  }

  refresh(): Promise<void> {
    this.#check();
    return this.settled();
  }

  /** Also follows the element's attributes. */
  async settled(): Promise<void> {
    if (this.#source !== this.#asked && this.#element.isConnected) this.#check();
    while (this.#checking) await this.#checking;
    this.#schedule();
  }

  async admit(files: PluginFiles): Promise<PluginFiles> {
    const settled = this.settled();
    const loaded = this.#source === this.#answered ? undefined : settled;
    await Promise.race([loaded, this.#patience]);
    if (!this.#element.requireApproval) return files;

    const [sealed] = await Promise.all([sealPlugin(files, literalRequires), loaded]);
    const { configuration, diagnostics } = this.#loaded;
    if (configuration && isApproved(configuration, sealed.hash)) return sealed.files;
    const failure = diagnostics.find(({ level }) => level === 'error');
    const advice = failure ? ` The list of approvals may be incomplete: ${failure.message}` : '';
    throw new DiagnosticError(
      'not-approved',
      `Your organisation has not approved this version of the plugin. Its hash is ${sealed.hash}.${advice}`,
    );
  }

  get #source(): string {
    return `${this.#element.gateway}\n${this.#element.configs}`;
  }

  /** The last check wins. */
  #check(): void {
    const source = this.#source;
    if (source !== this.#asked) this.#patience = new Promise((over) => setTimeout(over, PATIENCE_MILLISECONDS));
    this.#asked = source;
    const checking = this.#sources.load(this.#element).then((loaded) => {
      if (checking !== this.#checking) return;
      this.#checking = undefined;
      this.#answered = source;
      this.#checkedAt = Date.now();
      this.#failures = loaded.diagnostics.some(({ level }) => level === 'error') ? this.#failures + 1 : 0;
      if (JSON.stringify(loaded) === JSON.stringify(this.#loaded)) return;
      this.#loaded = loaded;
      this.#show({ ...loaded, choices: choicesOf(loaded) });
    });
    this.#checking = checking;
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

function choicesOf({ configuration, pageProxy }: Loaded): ConfigState['choices'] {
  const { providers = [], profiles = [], settings = {} } = configuration ?? {};
  const preselected = (name: string, among: readonly { id: string }[]): string | undefined =>
    among.find(({ id }) => id === normalizeGuid(String(settings[`DataApp.${name}`])))?.id;
  return {
    providers,
    profiles,
    providerId: preselected('PreselectedProvider', providers),
    profileId: preselected('PreselectedProfile', profiles),
    pageProxy,
  };
}
