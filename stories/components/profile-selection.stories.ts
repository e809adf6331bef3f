import { componentMeta } from '../kit/component-meta.js';

const profiles = [
  { id: 'legal', name: 'Legal', needToKnow: 'I draft contracts.', actions: 'Cite the clauses.' },
  { id: 'support', name: 'Support', needToKnow: 'I answer customers.', actions: 'Be brief and friendly.' },
];

export default {
  title: 'Fields/Profile selection',
  ...componentMeta('PROFILE_SELECTION', {}, { properties: { profiles } }),
};

/** The host offers the profiles. */
export const Optional = {};

/** With a `ValidationMessage`, a profile is required. Leave the field without one to see it. */
export const Required = { args: { ValidationMessage: 'Choose the profile of your team.' } };
