import { defineComponent } from '../define-component.js';
import { described } from '../described.js';
import { listItems } from '../item-props.js';
import { integer, rawText, text } from '../prop-kinds.js';

export const HEADING = described(
  defineComponent('HEADING', {
    Text: described(text({ required: true, isLabel: true }), 'The words of the heading.'),
    Level: described(integer(2, 1, 6), 'From 1, the largest, to 6.', {
      aiStudio: { differs: ({ Level }) => Number(Level) > 3 && 'AI Studio shows a Level above 3 like Level 2.' },
    }),
  }),
  "A heading. Level n has rank n + 1, at most 6, since the form's title has rank 2.",
  { aiStudio: { requires: ['Text', 'Level'] } },
);

export const TEXT = described(
  defineComponent('TEXT', {
    Content: described(text({ required: true }), 'The text. Markup in it is shown as it is written.'),
  }),
  'A paragraph of plain text that keeps its line breaks.',
  { aiStudio: { requires: ['Content'] } },
);

export const LIST = described(
  defineComponent('LIST', {
    Items: described(
      listItems,
      'The lines, each with `Type` and `Text`, and optionally `Href`, `Icon` and `IconColor`.',
    ),
  }),
  'Lines of text and links. Links open in a new tab, and only `http`, `https` and `mailto` make one.',
  { aiStudio: { requires: ['Items'] } },
);

export const IMAGE = described(
  defineComponent('IMAGE', {
    Src: described(
      rawText({ required: true, fixed: true, isImage: true, indirect: true }),
      "`plugin://` and a path in the plugin's folder, or an `http`, `https` or `data:` URL.",
    ),
    Alt: described(text({ fixed: true, unseen: true }), 'What the picture shows, for those who cannot see it.'),
    Caption: described(text(), 'A text below the picture.'),
  }),
  'A picture with an optional caption. One that cannot be loaded shows its description instead.',
  { aiStudio: { requires: ['Src'] } },
);
