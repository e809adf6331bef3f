import { nothing, type ReactiveElement } from 'lit';
import type { DocumentSearch, SearchProgress } from '../../common/document-search.js';
import type { FormModel } from '../../form/form-model.js';
import type { FormRecord } from '../../form/form-record.js';
import type { Localize } from '../../ui/localize.js';
import { addStyles } from '../../ui/portable-styles.js';
import type * as SearchView from '../../ui/search/search-view.js';
import { shownByAnswer } from '../../ui/search/shown-by-answer.js';

/** Shows how far the search in long documents is, and then which excerpts were sent. */
export class SearchController {
  readonly #host: ReactiveElement;
  readonly #model: FormModel;
  #view: typeof SearchView | undefined;
  #shown: { record: FormRecord; progress?: SearchProgress; searches?: readonly DocumentSearch[] } | undefined;

  constructor(host: ReactiveElement, model: FormModel) {
    this.#host = host;
    this.#model = model;
    model.subscribe((event) => {
      if (event.type === 'search') this.#show(event.progress);
      if (event.type === 'prompt-ready') this.#show(undefined, event.detail.searches);
    });
  }

  render(localize: Localize): unknown {
    const { record, progress, searches } = this.#shown ?? {};
    if (!this.#view || record !== this.#model.record) return nothing;
    if (progress) return this.#view.renderProgress(progress, localize);
    return searches && !shownByAnswer.has(searches) ? this.#view.renderExcerpts(searches, localize) : nothing;
  }

  #show(progress?: SearchProgress, searches?: readonly DocumentSearch[]): void {
    const root = this.#host.shadowRoot;
    // The button that skips is about to go, and the focus must not go with it.
    if (!progress && root?.activeElement?.closest('[part=searching]')) {
      root.querySelector<HTMLElement>('[part=submit]')?.focus({ preventScroll: true });
    }
    this.#shown = { record: this.#model.record, progress, searches };
    if (this.#view) this.#host.requestUpdate();
    else if (progress || searches) void this.#model.work.track('render', this.#load().catch(console.error));
  }

  async #load(): Promise<void> {
    const view = await import('../../ui/search/search-view.js');
    addStyles(this.#host.shadowRoot!, view.searchStyles);
    this.#view = view;
    this.#host.requestUpdate();
  }
}
