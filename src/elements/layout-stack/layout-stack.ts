import { property } from 'lit/decorators.js';
import {
  BREAKPOINT_WIDTHS,
  type Breakpoint,
  type ItemAlignment,
  type Justification,
  type Stretch,
  type Wrap,
} from '../../common/vocabulary.js';
import { baseStyles } from '../../ui/base.styles.js';
import { keyword } from '../../ui/keyword.js';
import { FIELDS, flexKeyword, LayoutElement, layoutStyles } from '../../ui/layout-element.js';
import { bounded } from '../../ui/host-styled-element.js';

const STRETCHED = new Map([
  ['start', ':first-child'],
  ['end', ':last-child'],
  ['startandend', ':is(:first-child,:last-child)'],
  ['middle', ':not(:first-child,:last-child)'],
  ['all', '*'],
  ['stretch', '*'],
]);

/** The container query for a range such as `smanddown`. */
function rangeQuery(breakpoint: string): string | undefined {
  const [name = '', reach] = breakpoint.split('and');
  const index = Object.keys(BREAKPOINT_WIDTHS).indexOf(name);
  if (index < 0) return undefined;
  const [from, to] = Object.values(BREAKPOINT_WIDTHS).slice(index);
  return `(${reach === 'down' ? 0 : from}px <= width${reach === 'up' || !to ? '' : ` < ${to}px`})`;
}

/**
 * A column or a row of components.
 *
 * @tag assistant-layout-stack
 * @slot - The stack's components.
 */
export class AssistantLayoutStack extends LayoutElement {
  static override styles = [baseStyles, layoutStyles];

  /** Makes it a row. Fields in a row share the free width, unless `stretch` gives it to certain children. */
  @property({ type: Boolean, attribute: 'is-row' }) isRow = false;

  /** Shows the children in reverse order. */
  @property({ type: Boolean, attribute: 'is-reverse' }) isReverse = false;

  /** The range of the form's width in which row and column swap. */
  @property() breakpoint: Breakpoint = 'None';

  /** Where the children stand across the stack. */
  @property() align: ItemAlignment = 'Stretch';

  /** Where the children stand along the stack. */
  @property() justify: Justification = 'FlexStart';

  /** The children that take up the free room. */
  @property() stretch: Stretch = 'None';

  /** What happens to children that do not fit. */
  @property() wrap: Wrap = 'Wrap';

  /** The gap between children, in steps of 4 px. */
  @property({ type: Number }) spacing = 3;

  /** @internal */
  protected get arrangement(): string {
    const breakpoint = keyword(this.breakpoint);
    const isRow = Boolean(this.isRow) !== (breakpoint === 'always');
    const range = rangeQuery(breakpoint);
    const stretched = STRETCHED.get(keyword(this.stretch));
    const flow = (row: boolean): string =>
      `${this.box}{flex-direction:${row ? 'row' : 'column'}${this.isReverse ? '-reverse' : ''}}` +
      `::slotted(${FIELDS}){flex:${row ? `${stretched ? 0 : 1} 1 12rem` : 'initial'}}`;
    return [
      `${this.box}{gap:${bounded(this.spacing, 3, 0, 20) * 4}px;flex-wrap:${flexKeyword(this.wrap, 'wrap')};`,
      `align-items:${flexKeyword(this.align, 'stretch')};justify-content:${flexKeyword(this.justify, 'start')}}`,
      flow(isRow),
      range ? `@container ${range}{${flow(!isRow)}}` : '',
      stretched ? `::slotted(${stretched}){flex-grow:1}` : '',
    ].join('');
  }
}
