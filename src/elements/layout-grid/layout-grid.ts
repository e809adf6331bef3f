import { property } from 'lit/decorators.js';
import type { Justification } from '../../common/vocabulary.js';
import { baseStyles } from '../../ui/base.styles.js';
import { flexKeyword, LayoutElement, layoutStyles } from '../../ui/layout-element.js';
import { bounded } from '../../ui/host-styled-element.js';

/**
 * A grid of twelve columns whose items wrap onto further rows.
 *
 * @tag assistant-layout-grid
 * @slot - `<assistant-layout-item>` elements.
 */
export class AssistantLayoutGrid extends LayoutElement {
  static override styles = [baseStyles, layoutStyles];

  /** Where the items stand in a row that they do not fill. */
  @property() justify: Justification = 'FlexStart';

  /** The gap between items, in steps of 4 px. */
  @property({ type: Number }) spacing = 6;

  /** @internal */
  protected get arrangement(): string {
    const gutter = `--_gutter:${bounded(this.spacing, 6, 0, 20) * 4}px;gap:var(--_gutter)`;
    return `${this.box}{${gutter};flex-flow:row wrap;justify-content:${flexKeyword(this.justify, 'start')}}`;
  }
}
