import { html } from 'lit';
import type { Outline } from '../../answer/json/outline.js';
import { exactText, withoutPiles } from '../../ui/markdown/growing-text.js';

/** A JSON result as labelled values, lists and tables. */
export function renderOutline(outline: Outline): unknown {
  if (typeof outline === 'string') return html`<bdi class="exact">${exactText(outline)}</bdi>`;
  if ('items' in outline) {
    return html`<ul>
      ${outline.items.map((item) => html`<li>${renderOutline(item)}</li>`)}
    </ul>`;
  }
  if ('fields' in outline) {
    const fields = outline.fields.map(
      ([label, value]) =>
        html`<div ?data-wide=${typeof value !== 'string' && !('items' in value && typeof value.items[0] === 'string')}>
          <dt part="label"><bdi>${withoutPiles(label)}</bdi></dt>
          <dd part="value">${renderOutline(value)}</dd>
        </div>`,
    );
    return html`<dl>${fields}</dl>`;
  }
  const head = outline.columns.map((label) => html`<th scope="col" part="label">${withoutPiles(label)}</th>`);
  const cell = (text: string): unknown => html`<td part="value">${renderOutline(text)}</td>`;
  // prettier-ignore
  return html`<div class="table" tabindex="0"><table>
    <thead><tr>${head}</tr></thead>
    <tbody>${outline.rows.map((row) => html`<tr>${row.map(cell)}</tr>`)}</tbody>
  </table></div>`;
}
