import { ContextProvider } from '@lit/context';
import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { AssistantStore } from '../../catalog/user-data.js';
import type { Diagnostic } from '../../common/diagnostic.js';
import type { Embedder } from '../../common/document-search.js';
import { LIMITS } from '../../common/limits.js';
import { nextTask } from '../../common/next-task.js';
import type { Profile, Provider } from '../../common/choices.js';
import type { Transcriber } from '../../common/transcriber.js';
import type { PromptFormat } from '../../form/default-prompt.js';
import type { FormEvent, FormStatus, HostChange } from '../../form/form-api.js';
import { FormModel } from '../../form/form-model.js';
import type { Values } from '../../form/form-state.js';
import { readHostData } from '../../form/host-data.js';
import type { AssistantState } from '../../form/saved-record.js';
import { chosenProvider } from '../../form/choices.js';
import type { PromptResult } from '../../form/assembly.js';
import type { Translator } from '../../manifest/translator.js';
import type { Fetch, FileMap, PluginFiles } from '../../plugin/open-plugin.js';
import type { ContentCleaner, DocumentReader, PageFetcher } from '../../readers/host-reader.js';
import { AssistantElement } from '../../ui/assistant-element.js';
import { baseStyles } from '../../ui/base.styles.js';
import { FocusTrapController } from '../../ui/focus-trap-controller.js';
import { pageReset } from '../../ui/page-reset.styles.js';
import type { Localize } from '../../ui/localize.js';
import { readerContext } from '../../ui/reader/reader-context.js';
import { renderedStyles } from '../../ui/rendered-html.js';
import { nextPaint } from '../../ui/slices.js';
import { ContextController } from './context-controller.js';
import { ValidationController } from './validation-controller.js';
import { publicEvent } from './form-events.js';
import { renderError, renderLoading } from './form-templates.js';
import { formStyles } from './form.styles.js';
import { HostChangeController } from './host-change-controller.js';
import { loadTypes, pageTagsSettled } from './load-types.js';
import { NoticeController } from './notice-controller.js';
import { PresenceController } from './presence-controller.js';
import { renderReady } from './ready-template.js';
import { RenderedController } from './rendered-controller.js';
import { RememberController } from './remember-controller.js';
import { SearchController } from './search-controller.js';
import { provideSpeech } from './speech-provider.js';
import { LOCAL_STORAGE, SESSION_STORAGE } from './storages.js';
import { translatorCache } from './translator-cache.js';
import { ViewController } from './view-controller.js';

/** One that is no URL is passed on, and refused by name when it loads. */
const absolute = (url: string): string =>
  url && URL.canParse(url, document.baseURI) ? new URL(url, document.baseURI).href : url;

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
 * @csspart rows - The rows of a layout with `Repeat`, with the button that adds one.
 * @csspart row - Each row, with its name and its buttons.
 * @csspart steps - An accordion of steps, with the list of all.
 * @csspart step - Each step, with its heading.
 * @csspart notice - The message after a failed callback, a reset, or a check of the whole form.
 * @csspart searching - The progress while long documents are searched by meaning.
 * @csspart excerpts - What was sent of long documents, unless an `<assistant-answer>` shows it.
 * @csspart terms - The organisation's terms, until the user has accepted them.
 * @csspart policy - The message when the organisation's configuration is missing or allows no provider.
 * @csspart actions - The row of buttons.
 * @csspart submit - The submit button.
 * @csspart back - The button that goes to the step before.
 * @csspart next - The button that stands in place of the submit button before the last step.
 * @csspart reset - The reset button.
 * @csspart loading - What shows while the plugin loads.
 * @csspart error - What shows if it cannot be loaded.
 */
export class AssistantForm extends AssistantElement {
  static override styles = [pageReset, baseStyles, formStyles, renderedStyles];

  readonly #model: FormModel = new FormModel({
    storage: SESSION_STORAGE,
    snapshotStorage: LOCAL_STORAGE,
    pageOrigin: globalThis.origin,
    prepareView: loadTypes,
    painted: nextPaint,
    admit: (files) => this.#context.admit(files),
    embedder: () => this.embedder ?? this.#context.context?.embedder,
    permit: async () => {
      // An `<assistant-answer>` that is still downloading would miss the prompt.
      await pageTagsSettled();
      return this.#context.permit();
    },
  });
  readonly #presence = new PresenceController(this, this.#model);
  readonly #context: ContextController = new ContextController(this, this.#model, () => this.#providers);
  readonly #changes: HostChangeController = new HostChangeController(this, this.#model, () => this.#readProperties());
  readonly #remember: RememberController = new RememberController(this, this.#model, () => ({
    userKey: this.userKey || this.#context.context?.userKey,
    store: this.store ?? this.#context.context?.store,
  }));
  readonly #notices = new NoticeController(this, this.#model);
  readonly #search = new SearchController(this, this.#model);
  readonly #translators = translatorCache();
  readonly #translator = (): Translator => this.#translators(this.#model.manifest, this.locale);
  readonly #views: ViewController = new ViewController(this, this.#model, {
    tags: () => this.elements,
    translator: this.#translator,
  });
  readonly #readerContext = new ContextProvider(this, { context: readerContext });
  readonly #offerSpeech = provideSpeech(this, {
    findBlock: () => this.#context.findBlock(),
    readsOf: (element) => this.#views.view?.readsOf(element),
  });
  readonly #localize: Localize = (id, parameters) => this.localize(id, parameters);
  readonly #validation = new ValidationController(this, this.#model, {
    notices: this.#notices,
    localize: this.#localize,
    translator: this.#translator,
    view: () => this.#views.view,
  });
  readonly #rendered = new RenderedController(this, this.#model, () => this.#views.view);
  #src = '';
  #url = '';
  #providers: readonly Provider[] | undefined;
  #profiles: readonly Profile[] | undefined;
  /** What a listener sets is its answer to that event, and so not out of date. */
  #isDispatching = false;
  #files: FileMap | undefined;
  #hostData: unknown;

  /** Allows no entry, callback or submit, for instance while the page waits for its model. */
  @property({ type: Boolean, reflect: true }) disabled = false;

  /** The default prompt's format, for a plugin without `BuildPrompt`. */
  @property({ attribute: 'prompt-format' }) promptFormat: PromptFormat = 'context';

  /** The milliseconds that one Lua run may take. */
  @property({ type: Number, attribute: 'script-timeout' }) scriptTimeout: number = LIMITS.scriptMilliseconds;

  /** Keeps the user's entries under this key in `sessionStorage`, so that they survive a reload of the page. */
  @property({ attribute: 'draft-key' }) draftKey = '';

  /** Names the signed-in user. Only then do the values of fields with `Remember` outlast the tab. */
  @property({ attribute: 'user-key' }) userKey = '';

  /** Keeps that user's remembered values, instead of the browser. */
  @property({ attribute: false }) store: AssistantStore | undefined;

  /** The URL of what `assistant-form snapshot` has printed. The form then shows before Lua has loaded. */
  @property() snapshot = '';

  /** Keeps the form from remembering its plugin's snapshot in `localStorage` for the next visit. */
  @property({ type: Boolean, attribute: 'no-snapshot-cache' }) noSnapshotCache = false;

  /** A folder with files for text recognition, such as more languages. It is asked before the library's own. */
  @property({ attribute: 'ocr-data' }) ocrData = '';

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

  /** Turns speech into text, for audio and video files and for dictation. Without one, that of a gateway around it. */
  @property({ attribute: false }) transcriber: Transcriber | undefined;

  /** Lets `SearchBy` find passages by their meaning too. Without one, that of a gateway around it. */
  @property({ attribute: false }) embedder: Embedder | undefined;

  /** The host's own file readers, asked before the built-in ones. */
  @property({ attribute: false }) readers: readonly DocumentReader[] = [];

  /** The host's own tag for a component type, such as `{ SWITCH: 'portal-toggle' }`. Set it before the plugin loads. */
  @property({ attribute: false }) elements: Readonly<Record<string, string>> | undefined;

  /** @internal A server opens the plugin's files by itself. */
  opened: PluginFiles | undefined;

  constructor() {
    super();
    new FocusTrapController(this);
    this.#model.subscribe((event) => this.#dispatch(event));
  }

  /** The URL of a Lua file, of a plugin's folder (it ends in `/`), or of a `.zip` or `.mwplugin`. */
  @property()
  get src(): string {
    return this.#src;
  }

  set src(src: string) {
    const given = String(src ?? '');
    if (given === this.#src) return;
    this.#src = given;
    this.#url = absolute(given);
  }

  /** A plugin's files by path, instead of `src`. */
  @property({ attribute: false })
  get files(): FileMap | undefined {
    return this.#files;
  }

  set files(files: FileMap | undefined) {
    this.#files = files ? { ...files } : undefined;
  }

  /** JSON data, which the plugin reads as the global `HOST`. Different data runs it again and keeps the entries. */
  @property({ attribute: false })
  get hostData(): unknown {
    return this.#hostData;
  }

  set hostData(data: unknown) {
    this.#hostData = data;
    this.#changes.add({ hostData: readHostData(data) });
  }

  /** The fields' values by `Name`. Setting merges, also before the plugin has loaded, and runs no callback. */
  @property({ attribute: false, noAccessor: true })
  get values(): Values {
    return this.#model.valuesAfter(this.#changes.change)[0];
  }

  set values(values: Readonly<Values>) {
    const isUserAtWork = Boolean(this.shadowRoot?.activeElement) && !this.#isDispatching;
    const focus = isUserAtWork ? { node: this.#views.view?.focusedNode } : undefined;
    if (values) this.#changes.add({ assignments: [{ values: { ...values }, original: values, focus }] });
  }

  /** The providers on offer. Without any, those of an `<assistant-config>` around it. */
  @property({ attribute: false })
  get providers(): readonly Provider[] {
    return this.#model.choicesAfter(this.#changes.change).providers;
  }

  set providers(providers: readonly Provider[]) {
    this.#providers = providers;
    this.requestUpdate();
  }

  /** The id of the chosen provider, or `''`. */
  @property({ attribute: 'provider-id' })
  get providerId(): string {
    const choices = this.#model.choicesAfter(this.#changes.change);
    return chosenProvider(choices)?.id ?? choices.providerId;
  }

  set providerId(id: string) {
    this.#changes.add({ providerId: id ?? undefined });
  }

  /** The profiles on offer. Without any, those of an `<assistant-config>` around it. */
  @property({ attribute: false })
  get profiles(): readonly Profile[] {
    return this.#model.choicesAfter(this.#changes.change).profiles;
  }

  set profiles(profiles: readonly Profile[]) {
    this.#profiles = profiles;
    this.requestUpdate();
  }

  /** The id of the chosen profile, or `''`. A reset returns to the one that was set before the plugin loaded. */
  @property({ attribute: 'profile-id' })
  get profileId(): string {
    return this.#model.choicesAfter(this.#changes.change).profileId;
  }

  set profileId(id: string) {
    this.#changes.add({ profileId: id ?? undefined });
  }

  /** How far the plugin has loaded. */
  get status(): FormStatus {
    return this.#model.statusAfter(this.#changes.change);
  }

  /** What the library and the plugin have reported since the last load began. */
  get diagnostics(): Diagnostic[] {
    const { change } = this.#changes;
    return [...this.#model.diagnostics, ...(change.assignments?.length ? this.#model.valuesAfter(change)[1] : [])];
  }

  /** Resolves once no load, callback or reader is under way and all is rendered. Never rejects. */
  async settled(): Promise<void> {
    const { work } = this.#model;
    do {
      await work.done();
      // Lit renders in microtasks, so by the next task all is drawn, and what that needs has started.
      await nextTask();
      await this.#rendered.handover;
    } while (!work.isIdle);
  }

  /** Does what the submit button does. Resolves to the detail of `prompt-ready`, or to `null` when blocked. */
  submit(): Promise<PromptResult | null> {
    this.#flush();
    // What the user has typed into a server's HTML comes first.
    if (this.#rendered.isShowing) return this.settled().then(() => this.#model.actions.submit());
    return this.#model.actions.submit();
  }

  /** @internal What a submit would give, without its event, focus or messages. */
  peek(): Promise<PromptResult | null> {
    this.#flush();
    return this.#model.actions.assemble({ isPreview: true }).then(({ result }) => result ?? null);
  }

  /** @internal One of the plugin's texts in the form's language, for its answer. */
  pluginText(written: string): string {
    return this.#translator().text(written);
  }

  /** Enters values as the user would: they go before a draft, and run `OnChanged`. Resolves like `settled()`. */
  fill(values: Readonly<Values>): Promise<void> {
    this.#flush();
    this.#model.actions.fill(values);
    return this.settled();
  }

  /** All entries as JSON data: values, attachments, the props that callbacks wrote, the provider and the profile. */
  getState(): AssistantState {
    this.#flush();
    return this.#model.getState();
  }

  /** Replaces the entries and the draft with what `getState()` gave, also before the plugin has loaded. */
  setState(state: AssistantState): void {
    this.#flush();
    this.#model.setState(state);
    this.#remember.restored = this.#model.record;
  }

  /** Restores the plugin's own values and props, empties the readers, and restores the profile. */
  reset(): void {
    this.#flush();
    this.#rendered.clear();
    this.#model.actions.reset();
  }

  /** Fetches the plugin again and keeps the entries that still fit. Resolves like `settled()`. */
  reload(): Promise<void> {
    this.#changes.add({ reload: true });
    return this.settled();
  }

  protected override update(changed: PropertyValues): void {
    this.#reflectStatus();
    this.#readerContext.setValue({
      readers: this.readers ?? undefined,
      ocrData: this.ocrData,
      pageProxy: this.pageProxy || this.#context.context?.pageProxy,
      pageFetcher: this.pageFetcher,
      contentCleaner: this.#context.guard(this.contentCleaner),
      readsOf: (element) => this.#views.view?.readsOf(element),
    });
    const { transcriber } = this;
    this.#offerSpeech(transcriber ? { transcriber } : this.#context.context?.transcription);
    super.update(changed);
  }

  protected override render(): TemplateResult | typeof nothing {
    const [model, view, localize] = [this.#model, this.#views.view, this.#localize];
    if (view) {
      const submit = (): void => void this.submit();
      const { renderRoot: root } = this;
      const policy = this.#context.renderBlock(localize);
      return renderReady({
        model,
        notices: this.#notices,
        policy,
        search: this.#search.render(localize),
        errorCount: this.#validation.count,
        root,
        components: view.container,
        localize,
        translator: this.#translator(),
        submit,
      });
    }
    if (model.status === 'empty') return nothing;
    const retry = (): void => void this.reload();
    const content = model.error
      ? renderError(model.error, Boolean(model.state), retry, localize)
      : renderLoading(localize);
    return html`<div id="card" part="card">${content}</div>`;
  }

  #readProperties(): HostChange {
    const [files, src, { opened }] = [this.#files, this.#url, this];
    const isRendered = this.#rendered.isShowing;
    return {
      source: files ? { files } : src ? { src } : opened && { opened },
      draftKey: String(this.draftKey ?? ''),
      isDisabled: Boolean(this.disabled),
      isActive: this.#presence.isActive,
      settings: {
        language: this.locale,
        promptFormat: this.promptFormat,
        scriptTimeout: this.scriptTimeout > 0 ? Number(this.scriptTimeout) : undefined,
        fetch: this.fetch,
        workerUrl: this.workerUrl,
        // A server's HTML does a snapshot's job, and lets Lua start at once.
        snapshotUrl: isRendered ? '' : absolute(String(this.snapshot ?? '')),
        remembers: !this.noSnapshotCache && !isRendered,
        providers: this.#providers,
        profiles: this.#profiles,
        inherited: this.#context.context,
      },
    };
  }

  /** A method acts on all that was set before it. */
  #flush(): void {
    // Lit holds back what was set before the element was defined until its first update.
    if (this.isConnected && !this.hasUpdated && !this.#isDispatching) this.performUpdate();
    else this.#changes.flush();
  }

  #reflectStatus(): void {
    if (this.getAttribute('status') !== this.status) this.setAttribute('status', this.status);
  }

  #dispatch(modelEvent: FormEvent): void {
    if (modelEvent.type === 'change') this.#reflectStatus();
    const event = publicEvent(modelEvent);
    if (!event) return;
    const wasDispatching = this.#isDispatching;
    this.#isDispatching = true;
    this.dispatchEvent(event);
    this.#isDispatching = wasDispatching;
  }
}
