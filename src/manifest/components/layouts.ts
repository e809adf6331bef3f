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
import { choice, color, flag, icon, integer, text, textLike } from '../prop-kinds.js';

const ANY = { children: 'any' };
const columns = integer(undefined, 0, 12);
const justify = choice(JUSTIFICATIONS, 'FlexStart');
const size = textLike('a CSS size such as 24rem', (value) => /^[\w\s.%(),+*/-]+$/.test(value));

export const LAYOUT_GRID = defineComponent(
  'LAYOUT_GRID',
  { Justify: justify, Spacing: integer(6, 0, 20) },
  { children: 'LAYOUT_ITEM' },
);

export const LAYOUT_ITEM = defineComponent(
  'LAYOUT_ITEM',
  { Xs: columns, Sm: columns, Md: columns, Lg: columns, Xl: columns, Xxl: columns },
  ANY,
);

export const LAYOUT_PAPER = defineComponent(
  'LAYOUT_PAPER',
  {
    Elevation: integer(1, 0, 25),
    Height: size,
    MaxHeight: size,
    MinHeight: size,
    Width: size,
    MaxWidth: size,
    MinWidth: size,
    IsOutlined: flag(),
    IsSquare: flag(),
  },
  ANY,
);

export const LAYOUT_STACK = defineComponent(
  'LAYOUT_STACK',
  {
    IsRow: flag(),
    IsReverse: flag(),
    Breakpoint: choice(BREAKPOINTS, 'None'),
    Align: choice(ITEM_ALIGNMENTS, 'Stretch'),
    Justify: justify,
    Stretch: choice(STRETCHES, 'None'),
    Wrap: choice(WRAPS, 'Wrap'),
    Spacing: integer(3, 0, 20),
  },
  ANY,
);

export const LAYOUT_ACCORDION = defineComponent(
  'LAYOUT_ACCORDION',
  {
    AllowMultiSelection: flag(),
    IsDense: flag(),
    HasOutline: flag(),
    IsSquare: flag(),
    Elevation: integer(0, 0, 25),
    HasSectionPaddings: flag(),
  },
  { children: 'LAYOUT_ACCORDION_SECTION' },
);

export const LAYOUT_ACCORDION_SECTION = defineComponent(
  'LAYOUT_ACCORDION_SECTION',
  {
    HeaderText: text({ required: true }),
    IsDisabled: flag(),
    IsExpanded: flag(),
    IsDense: flag(),
    HasInnerPadding: flag(true),
    HideIcon: flag(),
    HeaderIcon: icon(),
    HeaderColor: color('Inherit'),
    HeaderTypo: choice(TYPOS, 'body1'),
    HeaderAlign: choice(TEXT_ALIGNMENTS, 'Start'),
    MaxHeight: integer(undefined, 0),
    ExpandIcon: icon(),
  },
  ANY,
);
