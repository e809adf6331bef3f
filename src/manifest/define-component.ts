import type { ComponentDefinition, FieldDefinition, PropDefinitions, PropsOf } from './definition.js';
import { text } from './prop-kinds.js';

type Behaviour = Pick<ComponentDefinition, 'children' | 'selects' | 'callback'>;

const INNER = { fixed: true, unseen: true };

/** Every component takes `Name`, `Class` and `Style`. */
export function defineComponent(type: string, own: PropDefinitions, behaviour?: Behaviour): ComponentDefinition {
  const props = { Name: text(INNER), ...own, Class: text({ fixed: true }), Style: text({ fixed: true }) };
  const defaults = Object.fromEntries(Object.entries(props).map(([key, prop]) => [key, prop.default]));
  return { type, props, defaults: defaults as ComponentDefinition['defaults'], ...behaviour };
}

export const requiredName = text({ ...INNER, required: true });
export const requiredLabel = text({ required: true });

/** A component with a value, which needs a `Name` and takes a `UserPrompt`. */
export function defineField<Own extends PropDefinitions>(
  type: string,
  own: Own,
  field: FieldDefinition<PropsOf<Own>>,
  behaviour?: Behaviour,
): ComponentDefinition {
  const component = defineComponent(type, { Name: requiredName, ...own, UserPrompt: text(INNER) }, behaviour);
  return { ...component, field: field as FieldDefinition<unknown> };
}
