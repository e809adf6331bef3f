import { SIZES, VARIANTS } from '../../common/vocabulary.js';
import { defineComponent, requiredName } from '../define-component.js';
import { described } from '../described.js';
import { callback, choice, color, flag, icon, text } from '../prop-kinds.js';

const variant = choice(VARIANTS, 'Filled');
const size = choice(SIZES, 'Medium');

export const BUTTON = described(
  defineComponent(
    'BUTTON',
    {
      Name: requiredName,
      Text: described(
        text({ required: true, isLabel: true }),
        'The label. An icon button has it as its name and tooltip.',
      ),
      Action: described(callback({ required: true }), 'Runs when the button is pressed.'),
      Disabled: described(flag(), 'Keeps the user from pressing it.', { aiStudio: { ignored: true } }),
      IsIconButton: described(flag(), 'Shows only the start icon.'),
      Variant: described(variant, 'Filled, outlined, or only text.'),
      Color: described(color('Default'), 'The colour of the fill, or else of the text.'),
      Size: described(size, 'The size of the button.'),
      IsFullWidth: described(flag(), 'Takes all the width that it can get.'),
      StartIcon: described(icon(), 'An icon before the text.'),
      EndIcon: described(icon(), 'An icon after the text.'),
      IconColor: described(color('Inherit'), 'The colour of the icons.'),
      IconSize: described(size, 'The size of the icons.'),
    },
    { callback: 'Action' },
  ),
  'A button with a text, an icon, or both.',
  { aiStudio: { requires: ['Name', 'Action'] } },
);

export const BUTTON_GROUP = described(
  defineComponent(
    'BUTTON_GROUP',
    {
      Variant: described(variant, 'The variant of each button that leaves its own at the default.'),
      Color: described(color('Default'), 'The colour of each button that leaves its own at the default.'),
      Size: described(size, 'The size of each button that leaves its own at the default.'),
      OverrideStyles: described(
        flag(),
        "Gives every button the group's variant, colour and size, whatever its own are.",
      ),
      Vertical: described(flag(), 'Puts the buttons in a column.'),
      DropShadow: described(flag(true), 'Gives filled buttons a shadow.'),
    },
    { children: 'BUTTON' },
  ),
  'Buttons joined in a row or a column. A row wraps where it has no room.',
);
