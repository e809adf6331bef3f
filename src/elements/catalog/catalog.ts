import { html, nothing, type PropertyValues } from 'lit';
import { property, state } from 'lit/decorators.js';
import type { ListedAssistant } from '../../catalog/catalog.js';
import type { AssistantStore } from '../../catalog/user-data.js';
import { LIMITS } from '../../common/limits.js';
import { download, statusError, type Download, type Fetch } from '../../plugin/download.js';
import { AssistantElement } from '../../ui/assistant-element.js';
import { FocusTrapController } from '../../ui/focus-trap-controller.js';
import type { CatalogController } from './catalog-controller.js';

declare global {
  interface GlobalEventHandlersEventMap {
    'assistant-select': CustomEvent<{ assistant: ListedAssistant }>;
    'catalog-change': CustomEvent<void>;
  }
}

const TIMEOUT_MS = 60_000;

/**
 * Lists assistants by category, with a search box and favourites. It runs no Lua.
 *
 * @tag assistant-catalog
 * @fires {CustomEvent<{ assistant: ListedAssistant }>} assistant-select - The user has chosen an assistant. Cancel it to keep the browser from following the link.
 * @fires {CustomEvent<void>} catalog-change - `assistants` has changed.
 * @slot - Stands between the search box and the assistants, except during a search.
 * @slot empty - Replaces the note that there are no assistants.
 * @csspart search - The search box.
 * @csspart category - The favourites, or one category.
 * @csspart heading - Its name.
 * @csspart tile - One assistant.
 * @csspart tile-icon - Its icon.
 * @csspart favorite - Its star.
 * @csspart error - What shows if the catalogue cannot be loaded.
 * @cssprop [--assistant-tile-width=19rem] - The least width of a tile.
 * @cssprop [--assistant-tile-gap=12px] - The space between tiles.
 */
export class AssistantCatalog extends AssistantElement {
  /** The URL of what `assistant-form catalog` has printed. */
  @property() src = '';

  /** What stands before `assistant=…` in each link. */
  @property({ attribute: 'link-prefix' }) linkPrefix = '#';

  /** Names the signed-in user. Only then do favourites outlast the tab. */
  @property({ attribute: 'user-key' }) userKey = '';

  /** Keeps that user's favourites, instead of the browser. */
  @property({ attribute: false }) store: AssistantStore | undefined;

  /** Replaces `fetch` for the catalogue. */
  @property({ attribute: false }) fetch: Fetch | undefined;

  @state() private controller: CatalogController | undefined;
  @state() private isMissing = false;

  #loading: Promise<void> | undefined;

  constructor() {
    super();
    new FocusTrapController(this);
  }

  /** The assistants on offer. It is `undefined` until the catalogue has loaded. */
  get assistants(): readonly ListedAssistant[] | undefined {
    return this.controller?.assistants;
  }

  /** Fetches the catalogue again. Resolves like `settled()`. */
  reload(): Promise<void> {
    this.#load();
    return this.settled();
  }

  /** Resolves once the catalogue has loaded or failed, and shows. Never rejects. */
  async settled(): Promise<void> {
    await this.updateComplete;
    for (let loading; loading !== this.#loading;) await (loading = this.#loading);
    await this.updateComplete;
  }

  protected override update(changed: PropertyValues<this>): void {
    if (changed.has('src')) this.#load();
    super.update(changed);
  }

  protected override render(): unknown {
    if (this.controller || !this.isMissing) return this.controller?.render() ?? nothing;
    return html`<p part="error" role="alert">
      ${this.localize('catalog.failed')}
      <button @click=${() => location.reload()}>${this.localize('form.retry')}</button>
    </p>`;
  }

  /** The index downloads beside the code that shows it. */
  #load(): void {
    const reply = this.src ? this.#download() : undefined;
    reply?.catch(() => {});
    this.#loading = import('./catalog-controller.js').then(
      ({ CatalogController }) => (this.controller ??= new CatalogController(this)).load(reply),
      () => void (this.isMissing = true),
    );
  }

  async #download(): Promise<Download> {
    const url = new URL(this.src, document.baseURI);
    const reply = await download(url, LIMITS.archiveBytes, {
      fetch: this.fetch,
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    if (!reply.response.ok) throw statusError(url, reply.response);
    return reply;
  }
}
