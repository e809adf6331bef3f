import { SIZES, VARIANTS } from '../../common/vocabulary.js';
import { defineComponent, requiredName } from '../define-component.js';
import { callback, choice, color, flag, icon, text } from '../prop-kinds.js';

const LOOK = { Variant: choice(VARIANTS, 'Filled'), Color: color('Default'), Size: choice(SIZES, 'Medium') };

export const BUTTON = defineComponent(
  'BUTTON',
  {
    Name: requiredName,
    Text: text({ required: true }),
    Action: callback({ required: true }),
    IsIconButton: flag(),
    ...LOOK,
    IsFullWidth: flag(),
    StartIcon: icon(),
    EndIcon: icon(),
    IconColor: color('Inherit'),
    IconSize: choice(SIZES, 'Medium'),
  },
  { callback: 'Action' },
);

export const BUTTON_GROUP = defineComponent(
  'BUTTON_GROUP',
  { ...LOOK, OverrideStyles: flag(), Vertical: flag(), DropShadow: flag(true) },
  { children: 'BUTTON' },
);
