import { componentMeta } from '../kit/component-meta.js';

const providers = [
  { id: 'house', name: 'In-house model' },
  { id: 'cloud', name: 'Cloud model' },
];

export default {
  title: 'Fields/Provider selection',
  ...componentMeta('PROVIDER_SELECTION', {}, { properties: { providers } }),
};

/** The host offers the providers. The form cannot be submitted until one is chosen. */
export const Several = {};

/** A single provider is chosen by itself. */
export const Single = {
  args: { Label: 'Language model' },
  parameters: { properties: { providers: providers.slice(0, 1) } },
};
