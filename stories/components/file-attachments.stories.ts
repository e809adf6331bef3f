import { componentMeta } from '../kit/component-meta.js';

export default {
  title: 'Readers/File attachments',
  ...componentMeta('FILE_ATTACHMENTS', { Name: 'sources', Heading: 'Sources' }),
};

const attachments = [
  { kind: 'document', name: 'agenda.docx', text: '1. Budget for the new year\n2. Hiring' },
  { kind: 'document', name: 'Quarterly report for the supervisory board, final version.pdf', text: 'Summary' },
];

export const Empty = {};

export const WithFiles = { parameters: { properties: { attachments } } };

export const SmallForm = { args: { UseSmallForm: true } };
