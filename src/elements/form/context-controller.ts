import { html, nothing, type ReactiveController, type ReactiveElement } from 'lit';
import type { Choices } from '../../form/choices.js';
import type { FormModel } from '../../form/form-model.js';
import type { PluginFiles } from '../../plugin/plugin-files.js';
import type { ContentCleaner } from '../../readers/host-reader.js';
import { blockIn, findContext, type FormContext, type PolicyBlock } from '../../ui/form-context.js';
import { ErrorOutline } from '../../ui/generated/glyphs.js';
import { icon } from '../../ui/icon.js';
import type { Localize } from '../../ui/localize.js';
import { textButton } from './form-templates.js';

/** Joins a form to the `<assistant-config>` around it. */
export class ContextController implements ReactiveController {
  context: FormContext | undefined;
  readonly #host: ReactiveElement;
  readonly #model: FormModel;
  readonly #ownProviders: () => Choices['providers'];
  #search: Promise<void> | undefined;
  #unsubscribe: (() => void) | undefined;

  constructor(host: ReactiveElement, model: FormModel, ownProviders: () => Choices['providers']) {
    this.#ownProviders = ownProviders;
    this.#host = host;
    this.#model = model;
    host.addController(this);
    model.subscribe((event) => {
      if (event.type === 'blocked' && !event.errors[0]) void model.work.track('render', this.#pointAtBlock());
    });
  }

  async admit(files: PluginFiles): Promise<PluginFiles> {
    await this.#search;
    return this.context?.admit(files) ?? files;
  }

  async permit(): Promise<boolean> {
    return !(await this.findBlock());
  }

  async findBlock(): Promise<PolicyBlock | undefined> {
    await this.#search;
    await this.context?.loaded();
    return this.#block;
  }

  /** Cleaning a page is a prompt too. */
  guard(cleaner: ContentCleaner | undefined): ContentCleaner | undefined {
    if (!cleaner) return undefined;
    return async (markdown, options) => {
      if (await this.permit()) return cleaner(markdown, options);
      throw new Error("The organisation's policy allows no request to a model yet.");
    };
  }

  renderBlock(localize: Localize): unknown {
    const [context, block] = [this.context, this.#block];
    if (!block) return nothing;
    if (block === 'terms') return context!.renderTerms!();
    return html`<div class="banner failure" part="policy" tabindex="-1">
      ${icon(ErrorOutline)}
      <p role="alert">${localize(`policy.${block}`)}</p>
      ${block === 'unavailable' ? textButton(localize('form.retry'), () => void context!.loaded()) : nothing}
    </div>`;
  }

  hostConnected(): void {
    const onChange = (context: FormContext, unsubscribe?: () => void): void => {
      if (search !== this.#search || !this.#host.isConnected) return unsubscribe?.();
      this.#unsubscribe = unsubscribe;
      this.#follow(context);
    };
    const search: Promise<void> = findContext(this.#host, onChange).then((context) => {
      if (search === this.#search && this.#host.isConnected && !this.#unsubscribe) this.#follow(context);
    });
    this.#search = search;
    void this.#model.work.track('render', search);
  }

  hostDisconnected(): void {
    this.#unsubscribe = void this.#unsubscribe?.();
  }

  get #block(): PolicyBlock | undefined {
    return blockIn(this.context, { providers: this.#ownProviders() });
  }

  get #blockElement(): HTMLElement | null | undefined {
    return this.#host.shadowRoot?.querySelector<HTMLElement>('[part=policy],[part=terms]');
  }

  async #pointAtBlock(): Promise<void> {
    await this.#host.updateComplete;
    this.#blockElement?.focus();
  }

  #follow(context: FormContext | undefined): void {
    if (context === this.context) return;
    this.context = context;
    const root = this.#host.shadowRoot;
    // The focus must not go with what is about to disappear.
    if (!this.#block && this.#blockElement?.contains(root!.activeElement)) {
      root!.querySelector<HTMLElement>('[part=submit]')?.focus({ preventScroll: true });
    }
    this.#host.requestUpdate();
    void this.#model.work.track('render', this.#model.recheckApproval());
  }
}
