import { BREAKPOINT_WIDTHS } from '../../../src/common/vocabulary.js';
import { component } from '../../../stories/kit/component.js';
import { text, tile } from '../../../stories/kit/samples.js';
import { click, deep, deepAll } from '../../support/mount.js';
import { openPopUp } from '../../support/stories.js';

const ICON = 'Icons.Material.Filled.Star';
const OPEN = { act: openPopUp };
const WITH_ICON = { props: { StartIcon: ICON } };
const ROW = { props: { IsRow: true } };
const OUTLINED = { props: { HasOutline: true } };
const EXPANDED = { props: { IsExpanded: true } };
const AFTERNOON = { props: { Value: '14:30' } };
const SLIDER = { props: { InputType: 'Number', Appearance: 'Slider', PrefillText: '20' } };
const bounds = (Value, min, max) => ({
  Min: { ...OPEN, props: { Value }, values: [min] },
  Max: { ...OPEN, props: { Value }, values: [max] },
});
const size = (value) => ({ values: [value] });
const children = (...list) => ({ parameters: { children: list } });

/**
 * What a prop needs before it can show, by type and prop: other `props`, a story's `parameters`, the form's `width`,
 * something that the user does (`act`), or `values` to try. All else starts from the arguments of the type's stories.
 */
export const CONTEXTS = {
  TEXT_AREA: {
    HelperTextOnFocus: { props: { HelperText: 'Hint' } },
    MaxLines: { props: { PrefillText: 'Line\n'.repeat(20) } },
    Min: SLIDER,
    Max: { ...SLIDER, values: [50] },
    Step: SLIDER,
    Appearance: { props: { InputType: 'Number' } },
    Adornment: { props: { AdornmentIcon: ICON } },
    AdornmentColor: { props: { AdornmentIcon: ICON } },
  },
  DROPDOWN: {
    Items: OPEN,
    IsMultiselect: OPEN,
    HasSelectAll: { ...OPEN, props: { IsMultiselect: true } },
    SelectAllText: { ...OPEN, props: { IsMultiselect: true, HasSelectAll: true } },
    CloseIcon: OPEN,
  },
  SWITCH: {
    LabelOff: { props: { Value: false } },
    UncheckedColor: { props: { Value: false } },
    IconColor: { props: { Icon: ICON } },
  },
  PROFILE_SELECTION: {
    ValidationMessage: { act: (page) => deep(page, 'assistant-profile-selection').reportValidity() },
  },
  DATE_PICKER: {
    ...bounds('2026-03-15', '2026-03-10', '2026-03-20'),
    Elevation: OPEN,
    DateFormat: { props: { Value: '2026-03-31' }, values: ['d MMMM yyyy'] },
  },
  DATE_RANGE_PICKER: {
    ...bounds('2026-03-14 - 2026-03-16', '2026-03-10', '2026-03-20'),
    Elevation: OPEN,
    DateFormat: { props: { Value: '2026-03-01 - 2026-03-31' }, values: ['d MMMM yyyy'] },
  },
  TIME_PICKER: {
    ...bounds('14:30', '09:00', '17:00'),
    Elevation: OPEN,
    TimeFormat: { ...AFTERNOON, values: ['H.mm.ss'] },
    AmPm: AFTERNOON,
  },
  FILE_CONTENT_READER: { ShowAttachedDocumentState: { parameters: { properties: { value: 'Notes' } } } },
  FILE_ATTACHMENTS: { Label: { props: { Heading: '' } } },
  WEB_CONTENT_READER: {
    PreselectContentCleanerAgent: {
      props: { Preselect: true },
      parameters: { properties: { contentCleaner: String } },
    },
  },
  BUTTON: { IsIconButton: WITH_ICON, IconColor: WITH_ICON, IconSize: WITH_ICON },
  BUTTON_GROUP: { OverrideStyles: children(component('BUTTON', { Text: 'Delete', Color: 'Error' })) },
  IMAGE: {
    Src: { values: ['data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg"><circle r="50"/></svg>'] },
  },
  LAYOUT_ITEM: Object.fromEntries(
    Object.entries(BREAKPOINT_WIDTHS).map(([name, from]) => [
      name.replace(/^./, (x) => x.toUpperCase()),
      { width: from + 300 },
    ]),
  ),
  LAYOUT_PAPER: {
    Height: size('20rem'),
    MaxHeight: size('3rem'),
    MinHeight: size('20rem'),
    Width: size('50%'),
    MaxWidth: size('50%'),
    MinWidth: { ...size('80%'), props: { Width: '50%' } },
  },
  LAYOUT_STACK: { Justify: ROW, Stretch: ROW, Wrap: { ...ROW, ...children(tile('Word '.repeat(40)), tile('Next')) } },
  LAYOUT_ACCORDION: {
    AllowMultiSelection: { act: (page) => click(deepAll(page, '[part=header]')[1]) },
    IsSquare: OUTLINED,
    HasSectionPaddings: children(
      component('LAYOUT_ACCORDION_SECTION', { IsExpanded: true, HasInnerPadding: false }, [text('Content')]),
    ),
  },
  LAYOUT_ACCORDION_SECTION: { HasInnerPadding: EXPANDED, MaxHeight: EXPANDED },
};
