import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { Diagnostic } from '../../common/diagnostic.js';
import { LIMITS } from '../../common/limits.js';
import type { Profile, Provider } from '../../common/choices.js';
import type { PromptFormat } from '../../form/default-prompt.js';
import type { Values } from '../../form/form-state.js';
import { chosenProvider } from '../../form/choices.js';
import type { PromptResult } from '../../form/session.js';
import type { Fetch, FileMap } from '../../plugin/open-plugin.js';
import type { ContentCleaner, DocumentReader, PageFetcher } from '../../readers/host-reader.js';
import { AssistantElement } from '../../ui/assistant-element.js';
import { baseStyles } from '../../ui/base.styles.js';
import { pageReset } from '../../ui/page-reset.styles.js';
import type { Localize } from '../../ui/localize.js';
import { FormController } from './form-controller.js';
import { renderError, renderLoading } from './form-templates.js';
import { formStyles } from './form.styles.js';
import type { FormStatus } from './plugin-loader.js';
import { hasSameFiles } from './plugin-source.js';
import { renderReady } from './ready-template.js';

const SERVICES = ['pageProxy', 'pageFetcher', 'contentCleaner', 'readers'] as const;

/**
 * Runs an AI Studio assistant plugin, shows its form, and tells the page the prompt.
 *
 * @tag assistant-form
 * @attr {FormStatus} status - The same as the property. The form sets it.
 * @fires {CustomEvent<{ plugin: PluginInfo }>} plugin-load - The plugin has loaded and its form is ready.
 * @fires {CustomEvent<Diagnostic>} plugin-error - The plugin cannot be shown.
 * @fires {CustomEvent<Diagnostic>} plugin-log - One diagnostic, or one line that the plugin has logged.
 * @fires {CustomEvent<{ values: Values }>} values-change - The user, a callback or a reset has changed values.
 * @fires {CustomEvent<PromptResult>} prompt-ready - The form was submitted.
 * @slot actions - More buttons, after submit and reset.
 * @slot loading - Replaces what shows while the plugin loads.
 * @csspart card - The surface around everything.
 * @csspart header - The icon, title and description.
 * @csspart icon - The plugin's icon.
 * @csspart title - The plugin's title.
 * @csspart description - The plugin's description.
 * @csspart deprecation - The plugin's deprecation message.
 * @csspart components - The area that the plugin draws in.
 * @csspart component - Each component. It also has its tag without `assistant-` as a part, such as `text-area`.
 * @csspart notice - The message after a failed callback or a reset.
 * @csspart actions - The row of buttons.
 * @csspart submit - The submit button.
 * @csspart reset - The reset button.
 * @csspart loading - What shows while the plugin loads.
 * @csspart error - What shows if it cannot be loaded.
 */
export class AssistantForm extends AssistantElement {
  static override styles = [pageReset, baseStyles, formStyles];

  readonly #controller: FormController = new FormController(this);
  #src = '';
  #files: FileMap | undefined;

  /** The default prompt's format, for a plugin without `BuildPrompt`. */
  @property({ attribute: 'prompt-format' }) promptFormat: PromptFormat = 'context';

  /** The milliseconds that one Lua run may take. */
  @property({ type: Number, attribute: 'script-timeout' }) scriptTimeout: number = LIMITS.scriptMilliseconds;

  /** Keeps the user's entries under this key in `sessionStorage`, so that they survive a reload of the page. */
  @property({ attribute: 'draft-key' }) draftKey = '';

  /** A URL that fetches pages for the web reader. It is called with `?url=`. */
  @property({ attribute: 'page-proxy' }) pageProxy = '';

  /** Where the page serves `assistant-form-worker.js`, if its policy forbids `blob:` workers. */
  @property({ attribute: 'worker-url' }) workerUrl = '';

  /** Replaces `fetch` for requests to the plugin's origin, and for no others. */
  @property({ attribute: false }) fetch: Fetch | undefined;

  /** Fetches pages for the web reader, instead of `page-proxy` or the browser. */
  @property({ attribute: false }) pageFetcher: PageFetcher | undefined;

  /** Cleans a fetched page. The web reader has its switch for that only if there is a cleaner. */
  @property({ attribute: false }) contentCleaner: ContentCleaner | undefined;

  /** The host's own file readers, asked before the built-in ones. */
  @property({ attribute: false }) readers: readonly DocumentReader[] = [];

  /** The host's own tag for a component type, such as `{ SWITCH: 'portal-toggle' }`. Set it before the plugin loads. */
  @property({ attribute: false }) elements: Readonly<Record<string, string>> | undefined;

  /** The URL of a Lua file, of a plugin's folder (it ends in `/`), or of a `.zip` or `.mwplugin`. */
  @property()
  get src(): string {
    return this.#src;
  }

  set src(src: string) {
    const earlier = this.#src;
    this.#src = String(src ?? '');
    if (this.#src !== earlier && !this.#files) this.#controller.loader.replace(this.#src !== '');
  }

  /** A plugin's files by path, instead of `src`. */
  @property({ attribute: false })
  get files(): FileMap | undefined {
    return this.#files;
  }

  set files(files: FileMap | undefined) {
    const earlier = this.#files;
    this.#files = files ? { ...files } : undefined;
    if (!hasSameFiles(earlier, this.#files)) this.#controller.loader.replace(Boolean(files || this.#src));
  }

  /** The fields' values by `Name`. Setting merges, also before the plugin has loaded, and runs no callback. */
  @property({ attribute: false, noAccessor: true })
  get values(): Values {
    return this.#controller.values;
  }

  set values(values: Readonly<Values>) {
    this.#controller.setValues(values ?? {});
  }

  /** The providers on offer. Without any, those of an `<assistant-config>` around it. */
  @property({ attribute: false })
  get providers(): readonly Provider[] {
    return this.#controller.offer.current.providers;
  }

  set providers(providers: readonly Provider[]) {
    this.#controller.offer.providers = providers;
    this.#controller.showOffer();
  }

  /** The id of the chosen provider, or `''`. */
  @property({ attribute: 'provider-id' })
  get providerId(): string {
    const offer = this.#controller.offer.current;
    return chosenProvider(offer)?.id ?? offer.providerId;
  }

  set providerId(id: string) {
    this.#controller.select('provider', id ?? undefined);
  }

  /** The profiles on offer. Without any, those of an `<assistant-config>` around it. */
  @property({ attribute: false })
  get profiles(): readonly Profile[] {
    return this.#controller.offer.current.profiles;
  }

  set profiles(profiles: readonly Profile[]) {
    this.#controller.offer.profiles = profiles;
    this.#controller.showOffer();
  }

  /** The id of the chosen profile, or `''`. A reset returns to the one that was set before the plugin loaded. */
  @property({ attribute: 'profile-id' })
  get profileId(): string {
    return this.#controller.offer.current.profileId;
  }

  set profileId(id: string) {
    if (this.status !== 'ready') this.#controller.offer.initialProfileId = id ?? undefined;
    this.#controller.select('profile', id ?? undefined);
  }

  /** How far the plugin has loaded. */
  get status(): FormStatus {
    return this.#controller.loader.status;
  }

  /** What the library and the plugin have reported since the last load began. */
  get diagnostics(): Diagnostic[] {
    return this.#controller.log.entries;
  }

  /** Resolves once no load, callback or reader is under way and all is rendered. Never rejects. */
  settled(): Promise<void> {
    return this.#controller.settled();
  }

  /** Does what the submit button does. Resolves to the detail of `prompt-ready`, or to `null` when blocked. */
  submit(): Promise<PromptResult | null> {
    return this.#controller.submitter.submit();
  }

  /** @internal What a submit would give, without its event, focus or messages. */
  async peek(): Promise<PromptResult | null> {
    return (this.status === 'ready' && (await this.#controller.loader.session?.assemble())) || null;
  }

  /** Restores the plugin's own values and props, empties the readers, and restores the profile. */
  reset(): void {
    this.#controller.reset();
  }

  /** Fetches the plugin again and keeps the entries that still fit. Resolves like `settled()`. */
  reload(): Promise<void> {
    this.#controller.loader.reload();
    return this.settled();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#controller.connect();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#controller.disconnect();
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    const controller = this.#controller;
    if (SERVICES.some((name) => changed.has(name))) controller.view?.refresh();
    if (!changed.has('draftKey') || this.status !== 'ready') return;
    if (controller.entries.switchDraft(this.draftKey ?? '')) controller.draw();
  }

  protected override render(): TemplateResult | typeof nothing {
    const { loader, view } = this.#controller;
    const localize: Localize = (message, parameters) => this.localize(message, parameters);
    if (view && loader.session) return renderReady(this, this.#controller, loader.session, localize);
    if (this.status === 'empty') return nothing;
    const retry = (): void => void this.reload();
    const content = loader.error
      ? renderError(loader.error, Boolean(loader.session), retry, localize)
      : renderLoading(localize);
    return html`<div id="card" part="card">${content}</div>`;
  }
}
