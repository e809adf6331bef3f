import { property } from 'lit/decorators.js';
import {
  BREAKPOINT_WIDTHS,
  type Breakpoint,
  type ItemAlignment,
  type Justification,
  type Stretch,
  type Wrap,
} from '../../common/vocabulary.js';
import { LAYOUT_STACK } from '../../manifest/components/layouts.js';
import { baseStyles } from '../../ui/base.styles.js';
import { keyword } from '../../ui/keyword.js';
import { FIELDS, flexKeyword, LayoutElement, layoutStyles } from '../../ui/layout-element.js';
import { bounded } from '../../ui/bounded.js';
import { rem } from '../../ui/theme.js';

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
 * @tag assistant-layout-stack
 * @slot - The stack's components.
 */
export class AssistantLayoutStack extends LayoutElement {
  static override styles = [baseStyles, layoutStyles];

  @property({ type: Boolean, attribute: 'is-row' }) isRow = LAYOUT_STACK.defaults.IsRow;

  @property({ type: Boolean, attribute: 'is-reverse' }) isReverse = LAYOUT_STACK.defaults.IsReverse;

  @property() breakpoint: Breakpoint = LAYOUT_STACK.defaults.Breakpoint;

  @property() align: ItemAlignment = LAYOUT_STACK.defaults.Align;

  @property() justify: Justification = LAYOUT_STACK.defaults.Justify;

  @property() stretch: Stretch = LAYOUT_STACK.defaults.Stretch;

  @property() wrap: Wrap = LAYOUT_STACK.defaults.Wrap;

  @property({ type: Number }) spacing = LAYOUT_STACK.defaults.Spacing;

  /** @internal */
  protected get arrangement(): string {
    const breakpoint = keyword(this.breakpoint);
    const isRow = Boolean(this.isRow) !== (breakpoint === 'always');
    const range = rangeQuery(breakpoint);
    const stretched = STRETCHED.get(keyword(this.stretch));
    const flow = (row: boolean): string =>
      `${this.box}{flex-direction:${row ? 'row' : 'column'}${this.isReverse ? '-reverse' : ''}}` +
      `::slotted(${FIELDS}){flex:${row ? `${stretched ? 0 : 1} 1 ${rem(12)}` : 'initial'}}`;
    return [
      `${this.box}{gap:${bounded(this.spacing, 3, 0, 20) * 4}px;flex-wrap:${flexKeyword(this.wrap, 'wrap')};`,
      `align-items:${flexKeyword(this.align, 'stretch')};justify-content:${flexKeyword(this.justify, 'start')}}`,
      flow(isRow),
      range ? `@container ${range}{${flow(!isRow)}}` : '',
      stretched ? `::slotted(${stretched}){flex-grow:1}` : '',
    ].join('');
  }
}
