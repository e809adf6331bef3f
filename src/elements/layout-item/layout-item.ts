import { property } from 'lit/decorators.js';
import { BREAKPOINT_WIDTHS } from '../../common/vocabulary.js';
import { LAYOUT_ITEM } from '../../manifest/components/layouts.js';
import { baseStyles } from '../../ui/base.styles.js';
import { LayoutElement, layoutStyles } from '../../ui/layout-element.js';
import { bounded } from '../../ui/bounded.js';

/**
 * @tag assistant-layout-item
 * @slot - The cell's components.
 */
export class AssistantLayoutItem extends LayoutElement {
  static override styles = [baseStyles, layoutStyles];

  @property({ type: Number }) xs: number | undefined = LAYOUT_ITEM.defaults.Xs;

  @property({ type: Number }) sm: number | undefined = LAYOUT_ITEM.defaults.Sm;

  @property({ type: Number }) md: number | undefined = LAYOUT_ITEM.defaults.Md;

  @property({ type: Number }) lg: number | undefined = LAYOUT_ITEM.defaults.Lg;

  @property({ type: Number }) xl: number | undefined = LAYOUT_ITEM.defaults.Xl;

  @property({ type: Number }) xxl: number | undefined = LAYOUT_ITEM.defaults.Xxl;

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
