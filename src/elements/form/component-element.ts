import type { FormNode } from '../../form/form-node.js';
import type { PluginAssets } from '../../form/plugin-assets.js';
import { propertyOf, tagOf } from '../../manifest/definition.js';
import type { Translator } from '../../manifest/translator.js';
import { applyUtilityClasses } from '../../ui/utility-sheet.js';

/** The library's element for a component, or a host's own. */
export type ComponentElement = HTMLElement & Record<string, unknown>;

export function createComponentElement(
  node: FormNode,
  root: ShadowRoot,
  translator: Translator,
  hostTag?: string,
): ComponentElement {
  const { definition, props } = node;
  const tag = tagOf(definition);
  const element = document.createElement(hostTag ?? tag) as ComponentElement;
  element.setAttribute('part', `component ${tag.slice('assistant-'.length)}`);
  showProps(element, node, Object.keys(props), translator);
  showValue(element, node);
  applyLook(element, node, root);
  return element;
}

export function showProps(
  element: ComponentElement,
  { definition, props }: FormNode,
  keys: readonly string[],
  translator: Translator,
): void {
  for (const key of keys) {
    const [prop, property] = [definition.props[key], propertyOf(key)];
    if (prop?.indirect) continue;
    const value = translator.prop(prop, props[key]);
    // Most props have their default, and reading one costs far less than setting it.
    if (element[property] !== value) element[property] = value;
  }
}

/** The props that may read otherwise in another language. */
export function translatedProps({ definition, props }: FormNode): string[] {
  return Object.keys(props).filter((key) => definition.props[key]?.mapTexts && props[key]);
}

export function showValue(element: ComponentElement, { definition, shown, attachments, lastReading }: FormNode): void {
  if (definition.field?.holdsAttachments) element.attachments = attachments;
  if (lastReading) element.lastReading = lastReading;
  if (shown !== undefined) element.value = shown;
}

/** What is not shown is disabled too, so that it takes no file that is dropped on the form. */
export function showAccess(element: ComponentElement, node: FormNode, isShown: boolean, isFormDisabled: boolean): void {
  const { field, selects, callback } = node.definition;
  element.toggleAttribute('hidden', !isShown);
  if (!selects && !callback) return;
  const isIdle = !field && callback && !node.props[callback];
  element.disabled = Boolean(isFormDisabled || !isShown || node.props.Disabled || isIdle);
}

/** Gives the element a URL for each picture that its props name. Each promise is one of them on its way. */
export function showImages(
  element: ComponentElement,
  { definition, props }: FormNode,
  assets: Pick<PluginAssets, 'imageUrl'>,
): Promise<unknown>[] {
  return Object.keys(props)
    .filter((key) => definition.props[key]?.isImage)
    .map(async (key) => (element[propertyOf(key)] = (await assets.imageUrl(props[key] as string)) || 'about:invalid'));
}

export function applyLook(element: HTMLElement, { props }: FormNode, root: ShadowRoot): void {
  if (props.Class) applyUtilityClasses(element, props.Class, root);
  if (!props.Style) return;
  // A policy without 'unsafe-inline' forbids the attribute, but not this.
  element.style.cssText = props.Style;
  for (const name of [...element.style]) if (name.startsWith('--_')) element.style.removeProperty(name);
}

/** What the user knows a component by. */
export function labelOf({ definition, props }: FormNode): string {
  const key = Object.keys(props).find((key) => definition.props[key]?.isLabel && props[key]);
  return String((key && props[key]) || props.Name);
}
