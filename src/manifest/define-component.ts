import type { ComponentDefinition, FieldDefinition, PropDefinitions, PropsOf } from './definition.js';
import { described } from './described.js';
import { callback, condition, flag, rawText, text } from './prop-kinds.js';

type Behaviour = Pick<ComponentDefinition, 'children' | 'selects' | 'callback'>;

export interface PropSet<Own extends PropDefinitions> {
  readonly props: Own;
  readonly defaults: PropsOf<Own>;
}

function propSet<Own extends PropDefinitions>(props: Own): PropSet<Own> {
  const defaults = Object.fromEntries(Object.entries(props).map(([key, prop]) => [key, prop.default]));
  return { props, defaults: defaults as PropsOf<Own> };
}

const INNER = { fixed: true, unseen: true };
const LOOK = { fixed: true, indirect: true };

const name = described(rawText(INNER), 'Its key in `input` and in updates. No two components may share one.', {
  formOnly: true,
});
export const requiredName = { ...name, required: true };
export const requiredLabel = described(text({ required: true, isLabel: true }), 'The visible name of the field.');

/** The props that every component takes. */
export const COMPONENT = propSet({
  Name: name,
  Class: described(rawText(LOOK), 'MudBlazor utility classes, such as `mb-3 pa-4`.', { formOnly: true }),
  Style: described(rawText(LOOK), 'CSS declarations for its element.', { formOnly: true }),
  Hidden: described(flag(false, { indirect: true }), 'Hides it with its children.', {
    formOnly: true,
    aiStudio: { ignored: true },
  }),
  ShowWhen: described(
    condition({ ...INNER, indirect: true }),
    'Shows it only while every named field has that value, or one of that list: `{ kind = "injury", tags = { "a", "b" } }`.',
    { formOnly: true, aiStudio: { ignored: true } },
  ),
});

/** The props that every field takes. `FieldElement` holds their properties. */
export const FIELD = propSet({
  Name: requiredName,
  UserPrompt: described(rawText(INNER), 'Introduces the value in the default prompt.', { formOnly: true }),
  Required: described(flag(), 'Blocks submitting while the value is blank, the list empty or the switch off.', {
    aiStudio: { ignored: true },
  }),
  Disabled: described(flag(), 'Keeps the user from changing it.', { aiStudio: { ignored: true } }),
  Remember: described(
    flag(false, { ...INNER, indirect: true }),
    "Makes the user's last submitted value its default. Files are not kept.",
    {
      formOnly: true,
      aiStudio: { ignored: true },
    },
  ),
  OnChanged: described(callback(), 'Runs after the user has finished an edit.', { aiStudio: { ignored: true } }),
});

/** The name comes first and shared props last. A type's own prop wins over a shared one. */
function withShared(own: PropDefinitions, shared: PropDefinitions): PropDefinitions {
  return { Name: name, ...own, ...shared, ...own };
}

export function defineComponent<Own extends PropDefinitions>(
  type: string,
  own: Own,
  behaviour?: Behaviour,
): ComponentDefinition & PropSet<Own> {
  return { type, ...propSet(withShared(own, COMPONENT.props)), ...behaviour } as ComponentDefinition & PropSet<Own>;
}

/** A component with a value. */
export function defineField<Own extends PropDefinitions>(
  type: string,
  own: Own,
  field: FieldDefinition<PropsOf<Own & typeof FIELD.props>>,
): ComponentDefinition & PropSet<Own> {
  const component = defineComponent(type, withShared(own, FIELD.props) as Own, { callback: 'OnChanged' });
  return { ...component, field: field as FieldDefinition<unknown> };
}
