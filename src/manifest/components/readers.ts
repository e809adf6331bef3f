import { defineField } from '../define-component.js';
import { flag, text } from '../prop-kinds.js';

export const FILE_CONTENT_READER = defineField(
  'FILE_CONTENT_READER',
  { ShowAttachedDocumentState: flag(true, { fixed: true }) },
  { initial: () => '' },
);

export const FILE_ATTACHMENTS = defineField(
  'FILE_ATTACHMENTS',
  { Heading: text(), CatchAllDocuments: flag(true, { unseen: true }), UseSmallForm: flag() },
  { initial: () => [], holdsAttachments: true },
);

export const WEB_CONTENT_READER = defineField(
  'WEB_CONTENT_READER',
  { Preselect: flag(), PreselectContentCleanerAgent: flag(false, { alias: 'PreselectContentCleaner' }) },
  { initial: () => '' },
);
