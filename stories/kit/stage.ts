import { applyUtilityClasses } from '../../src/ui/utility-sheet.js';
import { propertyOf, tagOf } from '../../src/manifest/definition.js';
import type { Component } from './component.js';

/** Like the box that a form puts around its components. */
export const BOX_STYLE = 'container-type: inline-size; display: flex; flex-direction: column';

/** `{ Value, Display }` in a plugin is `{ value, display }` on an element. */
function asProperty(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(asProperty);
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, entry]) => [propertyOf(key), entry]));
}

/** A component's element, made by the document of `root`, which gets the rules of its classes. */
export function elementOf({ definition, props, children, properties }: Component, root: ShadowRoot): HTMLElement {
  const element = root.ownerDocument.createElement(tagOf(definition));
  const { prototype } = customElements.get(element.localName)!;
  const { Class = '', Style = '', ...own } = props;
  for (const [prop, value] of Object.entries(own)) {
    if (propertyOf(prop) in prototype) Reflect.set(element, propertyOf(prop), asProperty(value));
  }
  Object.assign(element, properties);
  applyUtilityClasses(element, String(Class), root);
  if (Style) element.style.cssText = String(Style);
  element.append(...children.map((child) => elementOf(child, root)));
  return element;
}

/** Shows a component's element without Lua. */
export function stage(component: Component): HTMLElement {
  const box = document.createElement('div');
  box.style.cssText = BOX_STYLE;
  const root = box.attachShadow({ mode: 'open' });
  root.append(elementOf(component, root));
  return box;
}
