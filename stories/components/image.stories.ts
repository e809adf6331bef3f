import { componentMeta } from '../kit/component-meta.js';

const bar = (height: number, index: number): string =>
  `<rect x='${40 + index * 72}' y='${160 - height}' width='48' height='${height}' rx='4' fill='royalblue'/>`;
const CHART = `data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' width='344' height='184'><rect width='344' height='184' fill='lavender'/>${[48, 72, 96, 132].map(bar).join('')}</svg>`;

export default {
  title: 'Content/Image',
  ...componentMeta('IMAGE', { Src: CHART, Alt: 'Requests rise in each of four quarters' }),
};

export const WithCaption = { args: { Caption: 'Requests by quarter' } };

export const Sized = { args: { Class: 'mx-auto rounded-xl', Style: 'max-width: 12rem' } };

/** A picture that cannot be loaded shows its `Alt`. */
export const Broken = { args: { Src: 'data:image/png,', Caption: 'Requests by quarter' } };
