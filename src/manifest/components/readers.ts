import { defineField } from '../define-component.js';
import { described } from '../described.js';
import { flag, integer, rawText, text } from '../prop-kinds.js';

const label = described(text({ isLabel: true }), 'The visible name of the field.', { aiStudio: { ignored: true } });

export const FILE_CONTENT_READER = described(
  defineField(
    'FILE_CONTENT_READER',
    {
      Label: label,
      ShowAttachedDocumentState: described(
        flag(true, { fixed: true }),
        'Shows which file is loaded, with its length and a preview.',
      ),
    },
    { initial: () => '', missing: 'field.requiredFile' },
  ),
  'Reads one file, in the browser.',
  { valueDescription: "the file's text" },
);

const SEARCH_TOKENS: number = 8000;
const SEARCH = { fixed: true, unseen: true, indirect: true };
const SEARCH_NOTES = { formOnly: true, aiStudio: { ignored: true } };

export const FILE_ATTACHMENTS = described(
  defineField(
    'FILE_ATTACHMENTS',
    {
      Heading: described(text({ isLabel: true }), 'A heading above the field.'),
      Label: described(label, 'Stands in for a missing `Heading`.'),
      CatchAllDocuments: described(
        flag(true, { unseen: true }),
        'Also takes the files that are dropped anywhere else on its form.',
      ),
      UseSmallForm: described(flag(), 'Shows a small button in place of the drop zone.'),
      SearchBy: described(
        rawText(SEARCH),
        'The `Name` of the field with the question. Of long documents, only the passages that fit it are sent.',
        SEARCH_NOTES,
      ),
      SearchAbove: described(
        { ...integer(SEARCH_TOKENS, 500), ...SEARCH },
        'With `SearchBy`: the most tokens of its documents that are sent.',
        SEARCH_NOTES,
      ),
    },
    {
      initial: () => [],
      missing: 'field.requiredFile',
      holdsAttachments: true,
      conflicts: ({ SearchBy, SearchAbove }) => [
        !SearchBy && SearchAbove !== SEARCH_TOKENS && 'SearchAbove has no effect without SearchBy.',
      ],
    },
  ),
  'Documents and images that go along with the prompt. `PERSISTENT_FILE_ATTACHMENTS` is read as this type.',
  { valueDescription: 'the sorted list of file names' },
);

export const WEB_CONTENT_READER = described(
  defineField(
    'WEB_CONTENT_READER',
    {
      Label: label,
      Preselect: described(flag(), 'Starts with the address field revealed.'),
      PreselectContentCleanerAgent: described(
        flag(false, { alias: 'PreselectContentCleaner' }),
        'Starts with the content cleaner switched on.',
      ),
    },
    { initial: () => '', missing: 'field.requiredPage' },
  ),
  'Fetches a web page or a linked document.',
  { valueDescription: 'the main content as Markdown' },
);
