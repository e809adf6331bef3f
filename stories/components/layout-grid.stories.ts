import { component, componentMeta } from '../kit/component-meta.js';
import { line, tile } from '../kit/samples.js';

const third = (text: string) => component('LAYOUT_ITEM', { Xs: 4 }, [tile(text)]);

export default {
  title: 'Layouts/Grid',
  ...componentMeta('LAYOUT_GRID', {}, { children: ['One', 'Two', 'Three', 'Four', 'Five'].map(third) }),
};

export const Thirds = {};

export const TightAndCentred = { args: { Spacing: 2, Justify: 'Center' } };

/** Breakpoints follow the width of the form, not of the window. */
export const Responsive = {
  args: { Spacing: 4 },
  parameters: {
    children: [
      component('LAYOUT_ITEM', { Xs: 12 }, [line('Street')]),
      component('LAYOUT_ITEM', { Xs: 12, Sm: 4 }, [line('Postcode')]),
      component('LAYOUT_ITEM', { Xs: 12, Sm: 8 }, [line('City')]),
    ],
  },
};
