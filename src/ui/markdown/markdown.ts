import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { directionOf } from '../../answer/markdown/direction.js';
import type { Formula } from '../../answer/markdown/formulas.js';
import { parseMarkdown } from '../../answer/markdown/parse.js';
import {
  isLinkable,
  type Block,
  type Inline,
  type List,
  type ListItem,
  type Table,
} from '../../answer/markdown/tree.js';
import type { Localize } from '../localize.js';
import { exactText, growingText } from './growing-text.js';

/** The answer's own title has rank 2. */
const HEADINGS = [
  (dir: unknown, content: unknown) => html`<h3 dir=${dir}>${content}</h3>`,
  (dir: unknown, content: unknown) => html`<h4 dir=${dir}>${content}</h4>`,
  (dir: unknown, content: unknown) => html`<h5 dir=${dir}>${content}</h5>`,
  (dir: unknown, content: unknown) => html`<h6 dir=${dir}>${content}</h6>`,
];

export type FormulaRenderer = (formula: Formula) => unknown;

interface Context {
  readonly localize: Localize;
  readonly renderFormula: FormulaRenderer | undefined;
}

/**
 * Markdown as Lit templates. No string ever becomes markup, so there is nothing to sanitise: HTML shows as text, and
 * an image as a link to it. Without `renderFormula`, the text counts as a person's, and has no formulas.
 */
export function renderMarkdown(markdown: string, localize: Localize, renderFormula?: FormulaRenderer): unknown {
  const imageLabel = (name: string): string => localize('answer.image', { name });
  const language = localize('answer.checked');
  // While an answer grows, most of its blocks stay as they are.
  return parseMarkdown(markdown, { imageLabel, isDocument: !renderFormula }).map((block) =>
    guard([JSON.stringify(block), language, renderFormula], () => renderBlock(block, { localize, renderFormula })),
  );
}

const dirOf = (nodes: readonly (Block | Inline)[]): unknown => directionOf(nodes) ?? nothing;

function renderBlock(block: Block, context: Context): unknown {
  switch (block.type) {
    case 'paragraph':
      return html`<p dir=${dirOf([block])}>${renderInlines(block.content, context)}</p>`;
    case 'heading':
      return HEADINGS[Math.min(block.level, HEADINGS.length) - 1]!(
        dirOf([block]),
        renderInlines(block.content, context),
      );
    case 'quote':
      return html`<blockquote dir=${dirOf([block])}>
        ${block.blocks.map((inner) => renderBlock(inner, context))}
      </blockquote>`;
    case 'list':
      return renderList(block, context);
    case 'table':
      return renderTable(block, context);
    case 'code':
      return html`${block.caption ? html`<div class="caption" dir="ltr">${growingText(block.caption)}</div>` : nothing}
        <pre tabindex="0" dir="ltr"><code>${exactText(block.text)}</code></pre>`;
    case 'verbatim':
      return html`<p class="verbatim">${exactText(block.text)}</p>`;
    case 'rule':
      return html`<hr />`;
  }
}

function renderList(list: List, context: Context): TemplateResult {
  const { start, isLoose } = list;
  const items = list.items.map((item) => renderItem(item, context));
  if (start === undefined)
    return html`<ul dir=${dirOf([list])} class=${isLoose ? 'loose' : nothing}>
      ${items}
    </ul>`;
  const highest = list.items.reduce((most, { number = 0 }) => Math.max(most, number), start) + items.length;
  const classes = `${isLoose ? 'loose' : ''} ${highest > 100 ? 'hundreds' : ''}`;
  return html`<ol dir=${dirOf([list])} class=${classes} start=${start}>
    ${items}
  </ol>`;
}

function renderItem({ blocks, number, isChecked }: ListItem, context: Context): TemplateResult {
  const isTask = isChecked !== undefined;
  const label = isTask && context.localize(isChecked ? 'answer.checked' : 'answer.unchecked');
  const box = isTask ? html`<span class="box" role="img" aria-label=${label}>${isChecked ? '✓' : ''}</span>` : nothing;
  const content = blocks.map((block, index) =>
    index === 0 && block.type === 'paragraph' ? renderInlines(block.content, context) : renderBlock(block, context),
  );
  // prettier-ignore
  return html`<li dir=${dirOf(blocks)} value=${number ?? nothing} ?data-task=${isTask}>${box}${content}</li>`;
}

function renderTable(table: Table, context: Context): TemplateResult {
  const align = (column: number): unknown => table.align[column] ?? nothing;
  const head = (cell: readonly Inline[], column: number): unknown =>
    html`<th scope="col" dir=${dirOf(cell)} class=${align(column)}>${renderInlines(cell, context)}</th>`;
  const data = (cell: readonly Inline[], column: number): unknown =>
    html`<td dir=${dirOf(cell)} class=${align(column)}>${renderInlines(cell, context)}</td>`;
  // prettier-ignore
  return html`<div class="table" dir=${dirOf([table])} tabindex="0"><table>
    <thead><tr>${table.head.map(head)}</tr></thead>
    <tbody>${table.rows.map((row) => html`<tr>${row.map(data)}</tr>`)}</tbody>
  </table></div>`;
}

function renderInlines(inlines: readonly Inline[], context: Context): unknown[] {
  return inlines.flatMap((inline) =>
    typeof inline === 'string'
      ? inline.split('\n').flatMap((line, index) => (index > 0 ? [html`<br />`, growingText(line)] : growingText(line)))
      : [renderSpan(inline, context)],
  );
}

function renderSpan(span: Exclude<Inline, string>, context: Context): unknown {
  const { renderFormula } = context;
  if (span.type === 'formula') return guard([span.source, renderFormula], () => renderFormula!(span));
  if (span.type === 'code') return html`<code dir="ltr">${growingText(span.text)}</code>`;
  const content = renderInlines(span.content, context);
  switch (span.type) {
    case 'strong':
      return html`<strong>${content}</strong>`;
    case 'em':
      return html`<em>${content}</em>`;
    case 'del':
      return html`<del>${content}</del>`;
    case 'sup':
      return html`<sup>${content}</sup>`;
    case 'link':
      return link(span.href, content);
  }
}

/** The tooltip shows where a link leads, whatever its text claims. */
export function link(href: string, content: unknown): unknown {
  if (!isLinkable(href)) return content;
  return html`<a href=${href} title=${href} target="_blank" rel="noopener noreferrer">${content}</a>`;
}
