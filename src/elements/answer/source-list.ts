import { html, nothing } from 'lit';
import { httpUrl } from '../../enterprise/slots.js';
import type { Source } from '../../llm/sources.js';
import type { Localize } from '../../ui/localize.js';
import { link } from '../../ui/markdown/markdown.js';

/** A source without a web address keeps its place, since the answer refers to sources by their numbers. */
export function renderSources(sources: readonly Source[], localize: Localize): unknown {
  if (sources.length === 0) return nothing;
  const items = sources.map(({ url, title }) => {
    const target = httpUrl(url);
    if (!target) return html`<li>${title || url}</li>`;
    return html`<li>
      ${link(target.href, title || url)} ${title ? html`<bdi class="host">${target.host}</bdi>` : nothing}
    </li>`;
  });
  // prettier-ignore
  return html`<div class="sources" part="sources"><h3>${localize('answer.sources')}</h3><ol>${items}</ol></div>`;
}

/** The same list, to follow a copied answer. */
export function sourcesAsMarkdown(sources: readonly Source[]): string {
  const escape = (text: string): string => text.replace(/\s+/g, ' ').replace(/[\\`*_[\]<>&~$#!]/g, '\\$&');
  const lines = sources.map(({ url, title }, index) => {
    const [target, name] = [httpUrl(url), escape(title || url)];
    return `\n${index + 1}. ${target ? `[${name}](<${target.href.replaceAll('\\', '%5C')}>)` : name}`;
  });
  return lines.length > 0 ? `\n${lines.join('')}` : '';
}
