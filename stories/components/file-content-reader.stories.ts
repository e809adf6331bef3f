import { componentMeta } from '../kit/component-meta.js';

export default { title: 'Readers/File content reader', ...componentMeta('FILE_CONTENT_READER', { Name: 'document' }) };

const LOADED = { properties: { value: 'Agenda\n\n1. Budget for the new year\n2. Hiring\n3. Office move' } };

/** Choose or drop a file. It is read in the browser. */
export const Empty = {};

export const Loaded = { parameters: LOADED };

export const WithoutState = { args: { ShowAttachedDocumentState: false }, parameters: LOADED };
