import { property } from 'lit/decorators.js';
import type { Justification } from '../../common/vocabulary.js';
import { LAYOUT_GRID } from '../../manifest/components/layouts.js';
import { baseStyles } from '../../ui/base.styles.js';
import { flexKeyword, LayoutElement, layoutStyles } from '../../ui/layout-element.js';
import { bounded } from '../../ui/bounded.js';

/**
 * @tag assistant-layout-grid
 * @slot - `<assistant-layout-item>` elements.
 */
export class AssistantLayoutGrid extends LayoutElement {
  static override styles = [baseStyles, layoutStyles];

  @property() justify: Justification = LAYOUT_GRID.defaults.Justify;

  @property({ type: Number }) spacing = LAYOUT_GRID.defaults.Spacing;

  /** @internal */
  protected get arrangement(): string {
    const gutter = `--_gutter:${bounded(this.spacing, 6, 0, 20) * 4}px;gap:var(--_gutter)`;
    return `${this.box}{${gutter};flex-flow:row wrap;justify-content:${flexKeyword(this.justify, 'start')}}`;
  }
}
