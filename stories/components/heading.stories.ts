import { componentMeta } from '../kit/component-meta.js';

export default { title: 'Content/Heading', ...componentMeta('HEADING', { Text: 'About the meeting' }) };

export const Default = {};

export const Largest = { args: { Level: 1 } };

export const Small = { args: { Level: 4 } };

export const WithClasses = { args: { Class: 'mud-primary-text pb-2 border-b mud-border-lines-default' } };
