import { applyUtilityClasses } from '../../src/ui/utility-sheet.js';
import { propertyOf, tagOf } from '../../src/manifest/definition.js';
import type { Component } from './component.js';

/** `{ Value, Display }` in a plugin is `{ value, display }` on an element. */
function asProperty(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(asProperty);
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, entry]) => [propertyOf(key), entry]));
}

function elementOf({ definition, props, children, properties }: Component, root: ShadowRoot): HTMLElement {
  const element = document.createElement(tagOf(definition));
  const { Class = '', Style = '', ...own } = props;
  for (const [prop, value] of Object.entries(own)) {
    if (propertyOf(prop) in element) Reflect.set(element, propertyOf(prop), asProperty(value));
  }
  Object.assign(element, properties);
  applyUtilityClasses(element, String(Class), root);
  if (Style) element.style.cssText = String(Style);
  element.append(...children.map((child) => elementOf(child, root)));
  return element;
}

/** Shows a component's element without Lua, in a box like the one that a form puts around it. */
export function stage(component: Component): HTMLElement {
  const box = document.createElement('div');
  box.style.cssText = 'container-type: inline-size; display: flex; flex-direction: column';
  const root = box.attachShadow({ mode: 'open' });
  root.append(elementOf(component, root));
  return box;
}
