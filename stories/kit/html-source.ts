import { propertyOf, tagOf } from '../../src/manifest/definition.js';
import type { Component } from './component.js';

const escaped = (text: string): string => text.replace(/[&"<]/g, (character) => `&#${character.charCodeAt(0)};`);

export const attributeOf = (prop: string): string => propertyOf(prop).replace(/[A-Z]/g, '-$&').toLowerCase();

/** The markup for using a component's element without a plugin. */
export function htmlOf({ definition, props, children, properties = {} }: Component, indent = ''): string {
  const tag = tagOf(definition);
  const { prototype } = customElements.get(tag) as CustomElementConstructor;
  const given = Object.entries(props).filter(([prop]) => propertyOf(prop) in prototype);
  const attributes = given
    .filter(([, value]) => typeof value !== 'object')
    .map(([prop, value]) => ` ${attributeOf(prop)}${value === true ? '' : `="${escaped(String(value))}"`}`);
  const scripted = [
    ...given.filter(([, value]) => typeof value === 'object').map(([prop]) => propertyOf(prop)),
    ...Object.keys(properties),
  ];
  const note = scripted.length > 0 ? `${indent}<!-- Set by script: ${scripted.join(', ')} -->\n` : '';
  const inside = children.map((child) => `\n${htmlOf(child, `${indent}  `)}`).join('');
  return `${note}${indent}<${tag}${attributes.join('')}>${inside && `${inside}\n${indent}`}</${tag}>`;
}
