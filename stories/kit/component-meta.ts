import '../../src/components.js';
import { tagOf, type PropDefinition } from '../../src/manifest/definition.js';
import { component, definitionOf, type Component } from './component.js';
import { stage } from './stage.js';

export { component };

type Setting = Partial<Pick<Component, 'children' | 'properties'>>;

function controlOf({ kind, min, max }: PropDefinition): object {
  if (kind === 'integer') return { type: 'number', min, max, step: 1 };
  if (kind === 'number') return { type: 'number' };
  if (kind === 'choice') return { type: 'select' };
  if (kind === 'boolean') return { type: 'boolean' };
  return { type: kind === 'text' || kind === 'icon' ? 'text' : 'object' };
}

function argTypeOf(prop: PropDefinition): object {
  const hasDefault = prop.default !== undefined && String(prop.default) !== '';
  return {
    control: prop.kind === 'callback' ? false : controlOf(prop),
    options: prop.options,
    type: { name: 'other', value: prop.kind, required: prop.required },
    table: { type: { summary: prop.kind }, defaultValue: hasDefault ? { summary: String(prop.default) } : undefined },
    description: prop.description,
  };
}

/** All but the title of a story file's default export. A story's `args` are the props, as a plugin writes them. */
export function componentMeta(type: string, args: Component['props'] = {}, setting: Setting = {}) {
  const definition = definitionOf(type);
  const componentOf = (props: Component['props'], { children = [], properties }: Setting): Component => ({
    ...component(type, props, [...children]),
    properties,
  });
  return {
    component: tagOf(definition),
    args,
    argTypes: Object.fromEntries(Object.entries(definition.props).map(([name, prop]) => [name, argTypeOf(prop)])),
    parameters: { ...setting, componentOf },
    render: (props: Component['props'], { parameters }: { parameters: Setting }) =>
      stage(componentOf(props, parameters)),
  };
}
