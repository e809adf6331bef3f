import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { originalOf, type Reply } from '../../answer/turn.js';
import { exactText } from '../../ui/markdown/growing-text.js';
import { renderMarkdown } from '../../ui/markdown/markdown.js';
import type { AnswerView } from './answer-view.js';
import type * as Comparison from './comparison.js';
import { isMarkdown, outlineFor } from './export-reply.js';
import { renderOutline } from './outline-template.js';
import { renderSources } from './source-list.js';

const loadComparison = (): Promise<typeof Comparison> => import('./comparison.js');

/** A reply's text in the format that its plugin asks for, and its sources. */
export function renderReply(reply: Reply, view: AnswerView): TemplateResult {
  const { text, sources, status } = reply;
  const { localize, renderFormula } = view;
  const words = localize('answer.title');
  // Half a text would show the rest of the original as removed.
  const original = status === 'done' ? originalOf(reply.prompt) : undefined;
  const comparison = original?.trim() ? view.parts.get(loadComparison) : undefined;
  const differences = comparison?.differencesOf(reply, original!, () => view.update());
  const hasChanges = differences?.some((part) => typeof part !== 'string');
  const content =
    hasChanges && view.showsChanges
      ? html`<div class="exact">${comparison!.renderDifferences(differences!)}</div>`
      : guard([text, reply.data, reply.prompt, words, renderFormula], () => renderContent(reply, view));
  return html`${differences ? renderChangesSwitch(Boolean(hasChanges), view) : nothing}
    <div class="text" part="text" aria-busy=${status === 'streaming'} ?hidden=${!text}>${content}</div>
    ${guard([sources, words], () => renderSources(sources, localize))}`;
}

function renderContent(reply: Reply, view: AnswerView): unknown {
  const { localize, renderFormula } = view;
  const { text, prompt } = reply;
  if (isMarkdown(reply)) return renderMarkdown(text, localize, renderFormula);
  const outline = outlineFor(reply, view);
  if (outline) return renderOutline(outline);
  return html`<div class="exact" ?data-json=${Boolean(prompt.result?.schema)}>${exactText(text)}</div>`;
}

function renderChangesSwitch(hasChanges: boolean, view: AnswerView): TemplateResult {
  if (!hasChanges) return html`<p class="changes" part="changes">${view.localize('answer.unchanged')}</p>`;
  const label = view.localize('answer.showChanges');
  const toggle = (): void => {
    view.showsChanges = !view.showsChanges;
    view.update();
  };
  return html`<label class="changes" part="changes">
    <afmd-switch aria-label=${label} .selected=${view.showsChanges} @change=${toggle}></afmd-switch>${label}
  </label>`;
}
