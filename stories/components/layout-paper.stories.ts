import { component, componentMeta } from '../kit/component-meta.js';
import { line, text } from '../kit/samples.js';

const children = [component('HEADING', { Text: 'Recipient', Level: 3 }), line('Department')];

export default { title: 'Layouts/Paper', ...componentMeta('LAYOUT_PAPER', {}, { children }) };

export const Default = {};

export const Raised = { args: { Elevation: 8, MaxWidth: '24rem', Class: 'pa-6' } };

export const Outlined = { args: { IsOutlined: true, IsSquare: true } };

export const Scrolling = {
  args: { IsOutlined: true, MaxHeight: '9rem' },
  parameters: { children: [text('Who takes part?'), line('Chair'), line('Minute taker'), line('Guests')] },
};
