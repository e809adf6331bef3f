import { COMPONENT_TYPES } from '../../src/manifest/component-types.js';
import type { ComponentDefinition } from '../../src/manifest/definition.js';

/** A component as a plugin would write it. */
export interface Component {
  readonly definition: ComponentDefinition;
  readonly props: Readonly<Record<string, unknown>>;
  readonly children: readonly Component[];
  /** What a form would give the element beyond its props, such as `providers`. */
  readonly properties?: Readonly<Record<string, unknown>>;
}

export function definitionOf(type: string): ComponentDefinition {
  const definition = COMPONENT_TYPES.get(type);
  if (!definition) throw new Error(`There is no component type ${type}.`);
  return definition;
}

export function component(type: string, props: Component['props'] = {}, children: Component[] = []): Component {
  const given = Object.entries(props).filter(([, value]) => value !== undefined);
  return { definition: definitionOf(type), props: Object.fromEntries(given), children };
}
