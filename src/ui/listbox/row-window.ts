import { html, nothing, type TemplateResult } from 'lit';
import { charactersIn, type DropdownItem } from '../../common/items.js';
import { styleMap } from '../style-map.js';

const ROWS_PER_BLOCK = 50;
/** Up to here all rows are drawn, so that a screen reader's own cursor reaches each of them. */
const SHORT_LIST = { rows: 300, characters: 30_000 };
const ESTIMATED_ROW_HEIGHT = 40;
const OVERSCAN = 600;

/**
 * Draws only the blocks of rows near the visible part of a long list. Other blocks are empty boxes, as high as they
 * were last seen, so rows may wrap and differ in height.
 */
export class RowWindow {
  #near = [0];
  readonly #heights: number[] = [];

  /** The row at `pinned` is always drawn. */
  render(items: readonly DropdownItem[], pinned: number, row: (index: number) => TemplateResult): TemplateResult[] {
    const count = items.length;
    const isShort = count <= SHORT_LIST.rows && charactersIn(items) <= SHORT_LIST.characters;
    return Array.from({ length: Math.ceil(count / ROWS_PER_BLOCK) }, (_, block) => {
      const first = block * ROWS_PER_BLOCK;
      const length = Math.min(ROWS_PER_BLOCK, count - first);
      const isDrawn = isShort || this.#near.includes(block) || (pinned >= first && pinned < first + length);
      const height = isDrawn ? undefined : `${this.#heights[block] ?? length * ESTIMATED_ROW_HEIGHT}px`;
      const rows = isDrawn ? Array.from({ length }, (_, offset) => row(first + offset)) : nothing;
      return html`<div role="presentation" style=${styleMap({ height })}>${rows}</div>`;
    });
  }

  /** Whether other blocks have come near. `scroller` is the blocks' offset parent. */
  measure(scroller: HTMLElement): boolean {
    const top = scroller.scrollTop - OVERSCAN;
    const bottom = scroller.scrollTop + scroller.clientHeight + OVERSCAN;
    const before = this.#near.join();
    this.#near = [];
    for (const [block, { offsetTop, offsetHeight }] of ([...scroller.children] as HTMLElement[]).entries()) {
      this.#heights[block] = offsetHeight;
      if (offsetTop < bottom && offsetTop + offsetHeight > top) this.#near.push(block);
    }
    return this.#near.join() !== before;
  }
}
