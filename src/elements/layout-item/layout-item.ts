import { property } from 'lit/decorators.js';
import { BREAKPOINT_WIDTHS } from '../../common/vocabulary.js';
import { baseStyles } from '../../ui/base.styles.js';
import { LayoutElement, layoutStyles } from '../../ui/layout-element.js';
import { bounded } from '../../ui/host-styled-element.js';

/**
 * A cell of a grid. Each breakpoint holds from its width of the form upwards. Below the first one given, the cell
 * fills its row; with none, it is as wide as its content.
 *
 * @tag assistant-layout-item
 * @slot - The cell's components.
 */
export class AssistantLayoutItem extends LayoutElement {
  static override styles = [baseStyles, layoutStyles];

  /** The number of columns, out of 12, at any width. */
  @property({ type: Number }) xs: number | undefined;

  /** The number of columns from 600 px. */
  @property({ type: Number }) sm: number | undefined;

  /** The number of columns from 960 px. */
  @property({ type: Number }) md: number | undefined;

  /** The number of columns from 1,280 px. */
  @property({ type: Number }) lg: number | undefined;

  /** The number of columns from 1,920 px. */
  @property({ type: Number }) xl: number | undefined;

  /** The number of columns from 2,560 px. */
  @property({ type: Number }) xxl: number | undefined;

  /** @internal */
  protected get arrangement(): string {
    const spans = Object.entries(BREAKPOINT_WIDTHS).map(([name, width]) => {
      const columns = bounded(this[name as keyof typeof BREAKPOINT_WIDTHS], 0, 0, 12);
      // Without the small remainder, rounding can push the last cell onto the next row.
      const span = `:host{width:calc((100% + var(--_gutter,0px))*${columns}/12 - var(--_gutter,0px) - .02px)}`;
      if (columns === 0) return '';
      return width ? `@container (width >= ${width}px){${span}}` : span;
    });
    return `slot{--_gutter:0px}${spans.some(Boolean) ? `:host{width:100%}${spans.join('')}` : ''}`;
  }
}
