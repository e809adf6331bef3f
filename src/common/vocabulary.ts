// MudBlazor's names, which plugins use for looks and layout.

export const COLORS = [
  'Default',
  'Primary',
  'Secondary',
  'Tertiary',
  'Info',
  'Success',
  'Warning',
  'Error',
  'Dark',
  'Transparent',
  'Inherit',
  'Surface',
] as const;
export const VARIANTS = ['Text', 'Filled', 'Outlined'] as const;
export const SIZES = ['Small', 'Medium', 'Large'] as const;
export const ADORNMENTS = ['Start', 'End', 'None'] as const;
export const PLACEMENTS = ['Start', 'End', 'Left', 'Right', 'Top', 'Bottom'] as const;
export const PICKER_VARIANTS = ['Dialog', 'Inline', 'Static'] as const;
export const JUSTIFICATIONS = ['FlexStart', 'Center', 'FlexEnd', 'SpaceBetween', 'SpaceAround', 'SpaceEvenly'] as const;
export const ITEM_ALIGNMENTS = ['Baseline', 'Center', 'Start', 'End', 'Stretch'] as const;
export const TEXT_ALIGNMENTS = ['Inherit', 'Start', 'Center', 'End', 'Justify', 'Left', 'Right'] as const;
/** `Stretch` is the reference's name for `All`. */
export const STRETCHES = ['None', 'Start', 'End', 'StartAndEnd', 'Middle', 'All', 'Stretch'] as const;
export const WRAPS = ['Wrap', 'NoWrap', 'WrapReverse'] as const;
export const TYPOS = [
  'inherit',
  'h1',
  'h2',
  'h3',
  'h4',
  'h5',
  'h6',
  'subtitle1',
  'subtitle2',
  'body1',
  'body2',
  'button',
  'caption',
  'overline',
] as const;
export const BREAKPOINTS = [
  'None',
  'Xs',
  'Sm',
  'Md',
  'Lg',
  'Xl',
  'Xxl',
  'SmAndDown',
  'MdAndDown',
  'LgAndDown',
  'XlAndDown',
  'SmAndUp',
  'MdAndUp',
  'LgAndUp',
  'XlAndUp',
  'Always',
] as const;

/** The form's width, in px, at which each range starts. */
export const BREAKPOINT_WIDTHS = { xs: 0, sm: 600, md: 960, lg: 1280, xl: 1920, xxl: 2560 } as const;

export type Color = (typeof COLORS)[number];
export type Variant = (typeof VARIANTS)[number];
export type Size = (typeof SIZES)[number];
export type Adornment = (typeof ADORNMENTS)[number];
export type Placement = (typeof PLACEMENTS)[number];
export type PickerVariant = (typeof PICKER_VARIANTS)[number];
export type Justification = (typeof JUSTIFICATIONS)[number];
export type ItemAlignment = (typeof ITEM_ALIGNMENTS)[number];
export type TextAlignment = (typeof TEXT_ALIGNMENTS)[number];
export type Stretch = (typeof STRETCHES)[number];
export type Wrap = (typeof WRAPS)[number];
export type Typo = (typeof TYPOS)[number];
export type Breakpoint = (typeof BREAKPOINTS)[number];
