import type { ReactiveElement } from 'lit';
import type { Color, Size, Variant } from '../../common/vocabulary.js';
import { keyword } from '../../ui/keyword.js';

export interface ButtonLook {
  readonly variant: Variant;
  readonly color: Color;
  readonly size: Size;
}

const DEFAULT_LOOK: ButtonLook = { variant: 'Filled', color: 'Default', size: 'Medium' };

/** Its members are missing while the group's tag is not registered. */
type Group = Partial<ButtonLook & ReactiveElement & { readonly overrideStyles: boolean }>;

export function groupOf({ parentElement }: Element): Group | undefined {
  return parentElement?.localName === 'assistant-button-group' ? parentElement : undefined;
}

/** A group decides whatever its button leaves at the default, and with `overrideStyles` everything. */
export function lookOf(button: ButtonLook & Element): ButtonLook {
  const group = groupOf(button) ?? {};
  const pick = <Key extends keyof ButtonLook>(key: Key): ButtonLook[Key] => {
    const own = button[key] || DEFAULT_LOOK[key];
    const yields = group.overrideStyles || keyword(own) === keyword(DEFAULT_LOOK[key]);
    return (yields && (group as Partial<ButtonLook>)[key]) || own;
  };
  return { variant: pick('variant'), color: pick('color'), size: pick('size') };
}
