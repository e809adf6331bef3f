import { render } from 'lit';
import { utilityRule } from '../../src/common/utility-classes.js';
import { cssOf } from '../../src/ui/utility-sheet.js';
import { assignment } from './script-source.js';
import { BOX_STYLE, elementOf } from './stage.js';

const LINE_LENGTH = 100;

/** The properties by which a story does without a server or without storage. A page has the real ones. */
export const STAND_INS = ['fetch', 'store'];

const escaped = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

function attribute(name: string, value: string | true): string {
  if (value === true) return name;
  const text = escaped(value);
  return text.includes('"') ? `${name}='${text.replaceAll("'", '&#39;')}'` : `${name}="${text}"`;
}

/** The attribute that does what setting the property does: `''` if none is needed, `undefined` if there is none. */
function attributeFor(tag: string, property: string, value: unknown): string | undefined {
  const blank = document.createElement(tag);
  if (value === undefined || value === blank[property]) return '';
  const { attribute: given = true, type = String } = blank.constructor.getPropertyOptions?.(property) ?? {};
  if (given === false || !blank.constructor.elementProperties?.has(property)) return undefined;
  const name = given === true ? property.toLowerCase() : given;
  if (typeof value !== 'object') return attribute(name, value === true || String(value));
  return type === String ? undefined : attribute(name, JSON.stringify(value));
}

/** The markup of a node. What markup cannot say is added to `script`. */
function markupOf(node: Node, script: string[], indent = ''): string[] {
  if (node instanceof Text) return node.data.trim() ? [indent + escaped(node.data.trim())] : [];
  // An `<output>` only lets the story show a prompt.
  if (!(node instanceof Element) || node.localName === 'output') return [];
  const tag = node.localName;
  const attributes = [...node.attributes].map(({ name, value }) => attribute(name, value || true));
  for (const [property, value] of Object.entries(node)) {
    const text = STAND_INS.includes(property) ? '' : attributeFor(tag, property, value);
    if (text === undefined) script.push(assignment(tag, property, value));
    else if (text) attributes.push(text);
  }
  const start =
    attributes.join(' ').length + tag.length + indent.length > LINE_LENGTH
      ? `<${[tag, ...attributes].join(`\n${indent}  `)}\n${indent}>`
      : `<${[tag, ...attributes].join(' ')}>`;
  const inside = [...node.childNodes].flatMap((child) => markupOf(child, script, `${indent}  `));
  return inside.length > 0 ? [indent + start, ...inside, `${indent}</${tag}>`] : [`${indent}${start}</${tag}>`];
}

/** Draws a story in a document without a window. No tag comes alive there, so each holds just what the story has set. */
function inertCopy({ render: draw, args, parameters }): HTMLElement {
  const inert = document.implementation.createHTMLDocument();
  const { body } = inert;
  if (!parameters.componentOf) {
    render(draw(args, { args, parameters }), body, { creationScope: inert });
    return body;
  }
  const box = inert.createElement('div');
  box.style.cssText = BOX_STYLE;
  const element = elementOf(parameters.componentOf(args, parameters), box.attachShadow({ mode: 'open' }));
  body.append(box);
  box.append(element);
  // Only margins and breakpoints need the box.
  if (!element.matches('[class], [style*=margin], assistant-layout-item')) box.replaceWith(element);
  return body;
}

/** The HTML that shows the same as a story, in any page that has loaded the library. */
export function htmlOf(story): string {
  const body = inertCopy(story);
  const script: string[] = [];
  const markup = [...body.childNodes].flatMap((node) => markupOf(node, script));
  const classes = new Set([...body.querySelectorAll('[class]')].flatMap(({ classList }) => [...classList]));
  const rules = [...classes]
    .flatMap((name) => (utilityRule(name) ? [[name, utilityRule(name)!] as const] : []))
    .sort(([, one], [, other]) => one.rank - other.rank)
    .map(([name, rule]) => `  ${cssOf(name, rule)}`);
  return [
    ...(rules.length > 0 ? ['<style>', ...rules, '</style>'] : []),
    ...markup,
    ...(script.length > 0 ? ['<script>', ...script, '</script>'] : []),
  ].join('\n');
}
