import type { FormNode } from '../../form/form-node.js';
import { propertyOf, tagOf } from '../../manifest/definition.js';
import { applyUtilityClasses } from '../../ui/utility-sheet.js';

/** The library's element for a component, or a host's own. */
export type ComponentElement = HTMLElement & Record<string, unknown>;

/** These reach the element in another way, or not at all. */
const NOT_PROPERTIES = new Set(['Class', 'Style', 'Value', 'Src']);

export function createComponentElement(node: FormNode, root: ShadowRoot, hostTag?: string): ComponentElement {
  const { definition, props } = node;
  const tag = tagOf(definition);
  const element = document.createElement(hostTag ?? tag) as ComponentElement;
  element.setAttribute('part', `component ${tag.slice('assistant-'.length)}`);
  showProps(element, node, Object.keys(props));
  showValue(element, node);
  if (definition.callback && !definition.field) element.disabled = !props[definition.callback];
  applyLook(element, node, root);
  return element;
}

export function showProps(element: ComponentElement, { definition, props }: FormNode, keys: readonly string[]): void {
  for (const key of keys) {
    if (!NOT_PROPERTIES.has(key) && key !== definition.callback) element[propertyOf(key)] = props[key];
  }
}

export function showValue(element: ComponentElement, { definition, shown, attachments, lastReading }: FormNode): void {
  if (definition.field?.holdsAttachments) element.attachments = attachments;
  if (lastReading) element.lastReading = lastReading;
  if (shown !== undefined) element.value = shown;
}

export function applyLook(element: HTMLElement, { props }: FormNode, root: ShadowRoot): void {
  if (props.Class) applyUtilityClasses(element, props.Class, root);
  if (!props.Style) return;
  // A policy without 'unsafe-inline' forbids the attribute, but not this.
  element.style.cssText = props.Style;
  for (const name of [...element.style]) if (name.startsWith('--_')) element.style.removeProperty(name);
}

/** What the user knows a component by. */
export function labelOf({ props }: FormNode): string {
  return String(props.Text || props.Label || props.Name);
}
