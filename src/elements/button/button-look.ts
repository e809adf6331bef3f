import type { Color, Size, Variant } from '../../common/vocabulary.js';
import { keyword } from '../base/keyword.js';

export interface ButtonLook {
  readonly variant: Variant;
  readonly color: Color;
  readonly size: Size;
}

const DEFAULT_LOOK: ButtonLook = { variant: 'Filled', color: 'Default', size: 'Medium' };

/** A group decides whatever its button leaves at the default, and with `overrideStyles` everything. */
export function lookOf(button: ButtonLook & Element): ButtonLook {
  const parent = button.parentElement;
  const group = parent?.localName === 'assistant-button-group' ? (parent as Partial<GroupLook>) : {};
  const pick = <Key extends keyof ButtonLook>(key: Key): ButtonLook[Key] => {
    const own = button[key] || DEFAULT_LOOK[key];
    const yields = group.overrideStyles || keyword(own) === keyword(DEFAULT_LOOK[key]);
    return (yields && (group as Partial<ButtonLook>)[key]) || own;
  };
  return { variant: pick('variant'), color: pick('color'), size: pick('size') };
}

interface GroupLook extends ButtonLook {
  readonly overrideStyles: boolean;
}
