import { componentMeta } from '../kit/component-meta.js';
import { line, tile } from '../kit/samples.js';

export default {
  title: 'Layouts/Stack',
  ...componentMeta('LAYOUT_STACK', {}, { children: ['One', 'Two', 'Three'].map(tile) }),
};

export const Column = {};

export const Row = { args: { IsRow: true, Justify: 'SpaceBetween' } };

export const StretchedMiddle = { args: { IsRow: true, Stretch: 'Middle' } };

/** A row that becomes a column in a form narrower than 600 px. */
export const Responsive = {
  args: { IsRow: true, Breakpoint: 'Xs' },
  parameters: { children: [line('From'), line('To')] },
};
