import { componentMeta } from '../kit/component-meta.js';

export default {
  title: 'Content/Text',
  ...componentMeta('TEXT', {
    Content: 'Paste your notes below. They are turned into minutes with decisions and tasks.',
  }),
};

export const Default = {};

export const LineBreaks = { args: { Content: 'Before you start:\nRemove names.\nRemove account numbers.' } };

/** Utility classes turn a text into a notice. */
export const Notice = { args: { Content: 'Do not enter personal data.', Class: 'pa-4 rounded-lg mud-theme-info' } };
