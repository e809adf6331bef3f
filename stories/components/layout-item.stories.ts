import { componentMeta } from '../kit/component-meta.js';
import { tile } from '../kit/samples.js';

export default { title: 'Layouts/Grid item', ...componentMeta('LAYOUT_ITEM', {}, { children: [tile('Content')] }) };

export const Half = { args: { Xs: 6 } };

/** All of a narrow form, half of it from 600 px and a third from 960 px. */
export const Responsive = { args: { Xs: 12, Sm: 6, Md: 4 } };
