import { html, nothing, type ReactiveController, type ReactiveElement } from 'lit';
import type { FormModel } from '../../form/form-model.js';
import type { PluginFiles } from '../../plugin/plugin-files.js';
import type { ContentCleaner } from '../../readers/host-reader.js';
import { findContext, type FormContext, type Obstacle } from '../../ui/form-context.js';
import { ErrorOutline } from '../../ui/generated/glyphs.js';
import { icon } from '../../ui/icon.js';
import type { Localize } from '../../ui/localize.js';
import { textButton } from './form-templates.js';

/** Joins a form to the `<assistant-config>` around it. */
export class ContextController implements ReactiveController {
  context: FormContext | undefined;
  readonly #host: ReactiveElement;
  readonly #model: FormModel;
  #search: Promise<FormContext | undefined> | undefined;
  #unsubscribe: (() => void) | undefined;
  #cleaner: { given: ContentCleaner; guarded: ContentCleaner } | undefined;

  constructor(host: ReactiveElement, model: FormModel) {
    this.#host = host;
    this.#model = model;
    host.addController(this);
    model.subscribe((event) => {
      if (event.type === 'blocked' && !event.faults[0]) void model.work.track('render', this.#pointAtObstacle());
    });
  }

  async admit(files: PluginFiles): Promise<PluginFiles> {
    return (await this.#search)?.admit(files) ?? files;
  }

  async permit(): Promise<boolean> {
    const context = await this.#search;
    await context?.loaded?.();
    return !this.#obstacleIn(context);
  }

  /** Cleaning a page is a prompt too. */
  guard(given: ContentCleaner | undefined): ContentCleaner | undefined {
    if (!given || !this.context) return given;
    const guarded: ContentCleaner = async (markdown, options) => {
      if (await this.permit()) return given(markdown, options);
      throw new Error("The organisation's policy allows no request to a model yet.");
    };
    if (given !== this.#cleaner?.given) this.#cleaner = { given, guarded };
    return this.#cleaner.guarded;
  }

  renderObstacle(localize: Localize): unknown {
    const { context } = this;
    const obstacle = this.#obstacleIn(context);
    if (!obstacle) return nothing;
    if (obstacle === 'terms') return context!.renderTerms!();
    const retry = (): void => void context!.loaded!();
    return html`<div class="banner failure" part="policy" tabindex="-1">
      ${icon(ErrorOutline)}
      <p role="alert">${localize(`policy.${obstacle}`)}</p>
      ${obstacle === 'unavailable' ? textButton(localize('form.retry'), retry) : nothing}
    </div>`;
  }

  hostConnected(): void {
    const search = (this.#search = findContext(this.#host));
    const adopt = (found: FormContext | undefined): void => {
      if (search !== this.#search || !this.#host.isConnected || (!found && !this.context)) return;
      this.context = found;
      this.#unsubscribe = found?.subscribe(() => this.#follow());
      this.#follow();
    };
    void this.#model.work.track('render', search.then(adopt));
  }

  hostDisconnected(): void {
    this.#unsubscribe?.();
  }

  /** A form's own providers are its host's responsibility. */
  #obstacleIn(context: FormContext | undefined): Obstacle | undefined {
    return context?.obstacles?.find((kind) => kind !== 'no-provider' || !this.#model.choicesAfter().providers.length);
  }

  get #obstacleElement(): HTMLElement | null | undefined {
    return this.#host.shadowRoot?.querySelector<HTMLElement>('[part=policy],[part=terms]');
  }

  async #pointAtObstacle(): Promise<void> {
    await this.#host.updateComplete;
    this.#obstacleElement?.focus();
  }

  #follow(): void {
    const root = this.#host.shadowRoot;
    // The focus must not go with what is about to disappear.
    if (!this.#obstacleIn(this.context) && this.#obstacleElement?.contains(root!.activeElement)) {
      root!.querySelector<HTMLElement>('[part=submit]')?.focus({ preventScroll: true });
    }
    this.#host.requestUpdate();
    void this.#model.work.track('render', this.#model.recheckApproval());
  }
}
