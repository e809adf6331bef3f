import { LIMITS } from '../../common/limits.js';
import {
  BREAKPOINTS,
  ITEM_ALIGNMENTS,
  JUSTIFICATIONS,
  STRETCHES,
  TEXT_ALIGNMENTS,
  TYPOS,
  WRAPS,
} from '../../common/vocabulary.js';
import { defineComponent } from '../define-component.js';
import { described } from '../described.js';
import { callback, choice, color, flag, icon, integer, text, textLike } from '../prop-kinds.js';

const ANY = { children: 'any' };
const columns = integer(undefined, 0, 12);
const justify = choice(JUSTIFICATIONS, 'FlexStart');
const size = textLike('a CSS size such as 24rem', (value) => /^[\w\s.%(),+*/-]+$/.test(value));
const FIXED = { fixed: true, indirect: true };
const FORM_ONLY = { formOnly: true, aiStudio: { ignored: true } };

const rows = {
  Repeat: described(
    flag(false, FIXED),
    'Lets the user add, remove and reorder copies of its children. It needs a `Name`.',
    FORM_ONLY,
  ),
  MinRows: described(
    { ...integer(1, 0, LIMITS.rows), ...FIXED },
    'With `Repeat`: the fewest rows, and how many there are at first.',
    FORM_ONLY,
  ),
  MaxRows: described({ ...integer(100, 1, LIMITS.rows), ...FIXED }, 'With `Repeat`: the most rows.', FORM_ONLY),
  RowLabel: described(
    text({ isLabel: true }),
    'With `Repeat`: names each row, before its number. Without it, "Row".',
    FORM_ONLY,
  ),
  AddText: described(text(), 'With `Repeat`: the text of the button that adds a row. Without it, "Add".', FORM_ONLY),
  OnChanged: described(callback(), 'With `Repeat`: runs after the user has added, removed or moved a row.', FORM_ONLY),
};

export const LAYOUT_GRID = described(
  defineComponent(
    'LAYOUT_GRID',
    {
      Justify: described(justify, 'Where the items stand in a row that they do not fill.'),
      Spacing: described(integer(6, 0, 20), 'The gap between items, in steps of 4 px.'),
    },
    { children: 'LAYOUT_ITEM' },
  ),
  'A grid of twelve columns whose items wrap onto further rows.',
);

export const LAYOUT_ITEM = described(
  defineComponent(
    'LAYOUT_ITEM',
    {
      Xs: described(columns, 'The number of columns, out of 12, at any width.'),
      Sm: described(columns, 'The number of columns from 600 px.'),
      Md: described(columns, 'The number of columns from 960 px.'),
      Lg: described(columns, 'The number of columns from 1,280 px.'),
      Xl: described(columns, 'The number of columns from 1,920 px.'),
      Xxl: described(columns, 'The number of columns from 2,560 px.'),
    },
    ANY,
  ),
  'A cell of a grid. Each breakpoint holds from its width of the form upwards. Below the first one given, the cell fills its row; with none, it is as wide as its content.',
);

export const LAYOUT_PAPER = described(
  defineComponent(
    'LAYOUT_PAPER',
    {
      Elevation: described(integer(1, 0, 25), 'The depth of the shadow, from 0 to 25.'),
      Height: described(size, 'A CSS size. Content that does not fit scrolls.'),
      MaxHeight: described(size, 'A CSS size. Content that does not fit scrolls.'),
      MinHeight: described(size, 'A CSS size.'),
      Width: described(size, 'A CSS size. The card is never wider than its place.'),
      MaxWidth: described(size, 'A CSS size.'),
      MinWidth: described(size, 'A CSS size.'),
      IsOutlined: described(flag(), 'Draws an outline in place of the shadow.'),
      IsSquare: described(flag(), 'Makes the corners square.'),
      ...rows,
    },
    ANY,
  ),
  'A card around other components. One with a shadow or an outline is padded; a padding class replaces that.',
);

export const LAYOUT_STACK = described(
  defineComponent(
    'LAYOUT_STACK',
    {
      IsRow: described(
        flag(),
        'Makes it a row. Fields in a row share the free width, unless `Stretch` gives it to certain children.',
      ),
      IsReverse: described(flag(), 'Shows the children in reverse order.'),
      Breakpoint: described(choice(BREAKPOINTS, 'None'), "The range of the form's width in which row and column swap."),
      Align: described(choice(ITEM_ALIGNMENTS, 'Stretch'), 'Where the children stand across the stack.'),
      Justify: described(justify, 'Where the children stand along the stack.'),
      Stretch: described(choice(STRETCHES, 'None'), 'The children that take up the free room.', {
        aiStudio: { spellings: { Stretch: 'All' } },
      }),
      Wrap: described(choice(WRAPS, 'Wrap'), 'What happens to children that do not fit.'),
      Spacing: described(integer(3, 0, 20), 'The gap between children, in steps of 4 px.'),
      ...rows,
    },
    ANY,
  ),
  'A column or a row of components.',
);

export const LAYOUT_ACCORDION = described(
  defineComponent(
    'LAYOUT_ACCORDION',
    {
      Appearance: described(
        choice(['Sections', 'Steps'], 'Sections', FIXED),
        '`Steps` shows one section at a time, with "Back" and "Next".',
        FORM_ONLY,
      ),
      AllowMultiSelection: described(flag(), 'Lets several sections be open at once.'),
      IsDense: described(flag(), 'Makes every section dense.'),
      HasOutline: described(flag(), 'Draws an outline around the sections.'),
      IsSquare: described(flag(), 'Makes the corners square.'),
      Elevation: described(integer(0, 0, 25), 'The depth of the shadow, from 0 to 25.'),
      HasSectionPaddings: described(
        flag(),
        'Pads the content of every section, also of those that turn `hasInnerPadding` off.',
      ),
    },
    { children: 'LAYOUT_ACCORDION_SECTION' },
  ),
  'Sections that the user opens and closes.',
);

export const LAYOUT_ACCORDION_SECTION = described(
  defineComponent(
    'LAYOUT_ACCORDION_SECTION',
    {
      HeaderText: described(text({ required: true }), 'The title.'),
      IsDisabled: described(flag(), 'Keeps the user from opening or closing it.'),
      IsExpanded: described(flag(), 'Whether it is open.'),
      IsDense: described(flag(), 'Takes less height.'),
      HasInnerPadding: described(flag(true), 'Pads the content at its sides.'),
      HideIcon: described(flag(), 'Hides the arrow.'),
      HeaderIcon: described(icon(), 'An icon before the title.'),
      HeaderColor: described(color('Inherit'), 'The colour of the title and its icon.'),
      HeaderTypo: described(choice(TYPOS, 'body1'), 'The type style of the title.'),
      HeaderAlign: described(choice(TEXT_ALIGNMENTS, 'Start'), 'The alignment of the title.'),
      MaxHeight: described(integer(undefined, 0), 'The height, in px, from which the content scrolls.'),
      ExpandIcon: described(icon(), 'An icon in place of the arrow.'),
    },
    ANY,
  ),
  'One section of an accordion. While it is closed, its components are hidden and keep their values.',
);
