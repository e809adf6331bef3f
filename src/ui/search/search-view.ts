import '@material/web/button/text-button.js';
import { html, nothing, type TemplateResult } from 'lit';
import type { Excerpt, SearchProgress, SearchResult } from '../../common/document-search.js';
import type { Localize } from '../localize.js';

export { searchStyles } from './search.styles.js';

export function renderProgress({ fraction, skip }: SearchProgress, localize: Localize): TemplateResult {
  const label = localize('search.searching');
  return html`<div class="search searching" part="searching">
    <div>
      <span role="status">${label}</span>
      <progress aria-label=${label} value=${fraction || nothing}></progress>
    </div>
    <afmd-text-button @click=${skip}>${localize('search.skip')}</afmd-text-button>
  </div>`;
}

/** What a model was sent in the place of whole documents. */
export function renderExcerpts(results: readonly SearchResult[], localize: Localize): TemplateResult {
  const excerpts = results.flatMap((result) => result.excerpts);
  const error = results.find(({ embedderError }) => embedderError)?.embedderError;
  const failure = (detail: string): TemplateResult =>
    html`<p>${localize('search.failed')} <bdi lang="en">${detail.slice(0, 500)}</bdi></p>`;
  return html`<div class="search" part="excerpts">
    <details>
      <summary>${localize('search.excerpts', { count: excerpts.length })}</summary>
      <ol tabindex="0" aria-label=${localize('search.excerpts', { count: excerpts.length })}>
        ${excerpts.map((excerpt) => renderExcerpt(excerpt, localize))}
      </ol>
    </details>
    <div role="alert">
      ${error ? failure(error) : nothing}
      ${results.every(({ hasMatch }) => hasMatch) ? nothing : html`<p>${localize('search.noMatch')}</p>`}
    </div>
  </div>`;
}

function renderExcerpt({ name, page, section, text }: Excerpt, localize: Localize): TemplateResult {
  const places = [section, page && localize('search.page', { page })].filter(Boolean);
  return html`<li>
    <strong><bdi>${name}</bdi>${places.map((place) => html` · <bdi>${place}</bdi>`)}</strong>
    <div dir="auto" .textContent=${text}></div>
  </li>`;
}
