import { ContextProvider } from '@lit/context';
import { css, html, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { AssistantStore } from '../../catalog/user-data.js';
import { DiagnosticError, messageOf, type Diagnostic } from '../../common/diagnostic.js';
import type { Profile } from '../../common/choices.js';
import type { Configuration, ConfiguredProvider } from '../../enterprise/configuration.js';
import type { Fetch } from '../../plugin/open-plugin.js';
import { AssistantElement } from '../../ui/assistant-element.js';
import { formContext, MISMATCH, type FormContext } from '../../ui/form-context.js';
import type { TermsAcceptance } from './acceptances.js';
import type { ConfigController, ContextData } from './config-controller.js';
import type { Loaded } from './config-sources.js';

const NONE = [] as const;
const OLDER_CONTEXT = Symbol.for('assistant-form.context');

declare global {
  interface GlobalEventHandlersEventMap {
    'config-change': CustomEvent<void>;
    'terms-accept': CustomEvent<TermsAcceptance>;
  }
}

/**
 * Gives the providers, profiles, terms and approvals of AI Studio's configuration plugins to the forms inside it.
 *
 * @tag assistant-config
 * @fires {CustomEvent<void>} config-change - The configuration or its diagnostics have changed.
 * @fires {CustomEvent<TermsAcceptance>} terms-accept - The user has accepted one of the mandatory terms.
 * @slot - Forms and answers, at any depth.
 */
export class AssistantConfig extends AssistantElement {
  static override styles = css`
    :host(:not([hidden])) {
      display: contents;
    }
  `;

  /** The configurations that the browser downloads by itself, as `id@url;id@url`. */
  @property() configs = '';

  /** The URL of a gateway, instead of `configs`. */
  @property() gateway = '';

  /** The seconds between checks for a change. With 0, only `refresh()` checks. */
  @property({ type: Number, attribute: 'refresh-interval' }) refreshInterval = 960;

  /** Refuses a plugin whose hash is not approved, before any of its code runs. */
  @property({ type: Boolean, attribute: 'require-approval' }) requireApproval = false;

  /** Names the signed-in user for the mandatory terms, and for the portal and the forms inside it. */
  @property({ attribute: 'user-key' }) userKey = '';

  /** Keeps that user's favourites, results and remembered values, instead of the browser. */
  @property({ attribute: false }) store: AssistantStore | undefined;

  /** Names the signed-in user for the mandatory terms only, in place of `user-key`. */
  @property({ attribute: 'terms-key' }) termsKey = '';

  /** Where the page serves `assistant-form-worker.js`, if its policy forbids `blob:` workers. */
  @property({ attribute: 'worker-url' }) workerUrl = '';

  /** Replaces `fetch` for the configuration servers or the gateway, also for answers from the gateway. */
  @property({ attribute: false }) fetch: Fetch | undefined;

  #state: Loaded | undefined;
  #controller: Promise<ConfigController | undefined> | undefined;
  readonly #methods: FormContext = {
    admit: async (files) => {
      const controller = await this.#load();
      if (controller) return controller.admit(files);
      if (!this.requireApproval) return files;
      throw new DiagnosticError('not-approved', 'The approvals could not be loaded.');
    },
    loaded: async () => (await this.#load())?.loaded(),
  };
  readonly #provider = new ContextProvider(this, { context: formContext, initialValue: this.#methods });

  /** @internal A form of version 0.2 looks here, and would take nothing for the absence of a policy. */
  readonly [OLDER_CONTEXT] = { ...MISMATCH, subscribe: (): void => {} };

  /** The LLM providers, without their keys. */
  get providers(): readonly ConfiguredProvider[] {
    return this.#state?.configuration?.providers ?? NONE;
  }

  /** The embedding providers, for the host's own use. */
  get embeddingProviders(): readonly ConfiguredProvider[] {
    return this.#state?.configuration?.embeddingProviders ?? NONE;
  }

  /** The transcription providers, for the host's own use. */
  get transcriptionProviders(): readonly ConfiguredProvider[] {
    return this.#state?.configuration?.transcriptionProviders ?? NONE;
  }

  /** The profiles. */
  get profiles(): readonly Profile[] {
    return this.#state?.configuration?.profiles ?? NONE;
  }

  /** The merged `CONFIG.SETTINGS`. */
  get settings(): Configuration['settings'] {
    return this.#state?.configuration?.settings ?? {};
  }

  /** What is wrong with the configurations as they are now. */
  get diagnostics(): readonly Diagnostic[] {
    return this.#state?.diagnostics ?? NONE;
  }

  /** Checks for a change now. Resolves like `settled()`. */
  async refresh(): Promise<void> {
    await (await this.#load())?.refresh();
  }

  /** Resolves once no check is under way. Never rejects. */
  async settled(): Promise<void> {
    await (await this.#load())?.settled();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    void this.settled();
  }

  protected override updated(changed: PropertyValues<this>): void {
    void this.settled();
    const { userKey, store } = this;
    if (changed.has('requireApproval') || changed.has('userKey') || changed.has('store'))
      this.#provide({ userKey, store });
  }

  protected override render(): TemplateResult {
    return html`<slot></slot>`;
  }

  #load(): Promise<ConfigController | undefined> {
    return (this.#controller ??= import('./config-controller.js').then(
      ({ ConfigController }) => {
        // Until now, a state can only be that of a failed download.
        if (this.#state) this.#showAlone([]);
        return new ConfigController(this, {
          show: (state) => this.#show(state),
          provide: (data) => this.#provide(data),
        });
      },
      (error) => {
        if (!this.#state) this.#showAlone([{ level: 'error', code: 'network-error', message: messageOf(error) }]);
        return (this.#controller = undefined);
      },
    ));
  }

  /** The state while there is no controller. */
  #showAlone(diagnostics: Diagnostic[]): void {
    this.#provide({ blocks: diagnostics.map(() => 'unavailable') });
    this.#show({ diagnostics });
  }

  #show(state: Loaded): void {
    this.#state = state;
    this.dispatchEvent(new CustomEvent('config-change', { bubbles: true, composed: true }));
  }

  #provide(data: ContextData): void {
    this.#provider.setValue({ ...this.#provider.value, ...data });
  }
}
