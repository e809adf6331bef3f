import { decodeHTMLStrict } from 'entities/decode';
import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { Lexer, getDefaults, type MarkedToken, type Token, type Tokens } from 'marked';
import type { Localize } from '../localize.js';
import { hideFormulas, restoreFormulas, splitFormulas, type Formula } from './formulas.js';

/** The answer's own title has rank 2. */
const HEADINGS = [
  (content: unknown) => html`<h3>${content}</h3>`,
  (content: unknown) => html`<h4>${content}</h4>`,
  (content: unknown) => html`<h5>${content}</h5>`,
  (content: unknown) => html`<h6>${content}</h6>`,
];

const MAX_NESTING = 32;

export type FormulaRenderer = (formula: Formula) => unknown;

interface Context {
  readonly localize: Localize;
  readonly renderFormula: FormulaRenderer | undefined;
}

/**
 * Markdown as Lit templates. No string ever becomes markup, so there is nothing to sanitise: HTML shows as text, and
 * an image as a link to it. Without `renderFormula`, nothing is taken for a formula.
 */
export function renderMarkdown(markdown: string, localize: Localize, renderFormula?: FormulaRenderer): unknown {
  let blocks;
  try {
    blocks = Lexer.lex(renderFormula ? hideFormulas(markdown) : markdown, { ...getDefaults(), breaks: true });
  } catch {
    return verbatim(markdown); // Nested too deeply for the stack.
  }
  // While an answer grows, only its last block changes, unless a late definition completes a link.
  const shared = [
    Object.values(blocks.links)
      .map(({ href }) => href)
      .join(),
    localize('answer.image'),
    renderFormula,
  ];
  return blocks.map((block) => guard([block.raw, ...shared], () => renderToken(block, { localize, renderFormula }, 0)));
}

function renderToken(given: Token, context: Context, depth: number): unknown {
  if (depth > MAX_NESTING) return restoreFormulas(given.raw);
  const { localize } = context;
  const inner = ({ tokens = [] }: { tokens?: Token[] }): unknown =>
    tokens.map((part) => renderToken(part, context, depth + 1));
  const token = given as MarkedToken;
  switch (token.type) {
    case 'space':
    case 'def':
      return nothing;
    case 'paragraph':
      return html`<p dir="auto">${inner(token)}</p>`;
    case 'heading':
      return HEADINGS[Math.min(token.depth, HEADINGS.length) - 1]!(inner(token));
    case 'blockquote':
      return html`<blockquote>${inner(token)}</blockquote>`;
    case 'list': {
      const items = token.items.map((item) => html`<li ?data-task=${item.task}>${inner(item)}</li>`);
      // prettier-ignore
      return token.ordered ? html`<ol start=${token.start}>${items}</ol>` : html`<ul>${items}</ul>`;
    }
    case 'checkbox':
      return html`<span
        class="box"
        role="img"
        aria-label=${localize(token.checked ? 'answer.checked' : 'answer.unchecked')}
        >${token.checked ? '✓' : ''}</span
      >`;
    case 'table':
      return renderTable(token, inner);
    case 'code':
      return html`<pre tabindex="0" dir="ltr"><code>${restoreFormulas(token.text)}</code></pre>`;
    case 'hr':
      return html`<hr />`;
    case 'br':
      return html`<br />`;
    case 'strong':
      return html`<strong>${inner(token)}</strong>`;
    case 'em':
      return html`<em>${inner(token)}</em>`;
    case 'del':
      return html`<del>${inner(token)}</del>`;
    case 'codespan':
      return html`<code>${restoreFormulas(token.text)}</code>`;
    case 'link':
      return token.raw.startsWith('[')
        ? link(decodeHTMLStrict(token.href), inner(token))
        : link(token.href, restoreFormulas(token.text));
    case 'image':
      return link(
        decodeHTMLStrict(token.href),
        localize('answer.image', { name: restoreFormulas(token.text) || restoreFormulas(token.href).slice(0, 80) }),
      );
    case 'html':
      // Models write `<br>` in table cells, where Markdown has no line break.
      if (/^<br\s*\/?>$/i.test(token.text)) return html`<br />`;
      return token.block ? verbatim(restoreFormulas(token.text).trimEnd()) : restoreFormulas(token.text);
    case 'text':
      return token.tokens ? inner(token) : renderText(token.text, context);
    default:
      return restoreFormulas(token.text);
  }
}

function renderText(text: string, { renderFormula }: Context): unknown {
  if (!renderFormula) return decodeHTMLStrict(text);
  return splitFormulas(text).map((piece) =>
    typeof piece === 'string'
      ? decodeHTMLStrict(piece)
      : guard([piece.source, renderFormula], () => renderFormula(piece)),
  );
}

function renderTable({ header, rows }: Tokens.Table, inner: (cell: Tokens.TableCell) => unknown): TemplateResult {
  const head = (cell: Tokens.TableCell): unknown =>
    html`<th scope="col" class=${cell.align ?? nothing}>${inner(cell)}</th>`;
  const data = (cell: Tokens.TableCell): unknown => html`<td class=${cell.align ?? nothing}>${inner(cell)}</td>`;
  // prettier-ignore
  return html`<div class="table" tabindex="0"><table>
    <thead><tr>${header.map(head)}</tr></thead>
    <tbody>${rows.map((row) => html`<tr>${row.map(data)}</tr>`)}</tbody>
  </table></div>`;
}

function verbatim(text: string): TemplateResult {
  return html`<p class="verbatim">${text}</p>`;
}

/** The tooltip shows where a link leads, whatever its text claims. */
export function link(target: string, content: unknown): unknown {
  const href = restoreFormulas(target);
  if (!/^(https?:\/\/|mailto:)/i.test(href)) return content;
  return html`<a href=${href} title=${href} target="_blank" rel="noopener noreferrer">${content}</a>`;
}
