// Joins the component definitions with the words that describe them.
import { tsImport } from 'tsx/esm/api';
import { elementManifest } from '../build/element-manifest.mjs';
import { PROP_TEXTS, TYPE_TEXTS } from './descriptions.mjs';

const load = (path) => tsImport(`../../src/${path}.ts`, import.meta.url);
const { propertyOf, tagOf } = await load('manifest/definition');
const { COMPONENT_TYPES } = await load('manifest/component-types');

export const aiStudio = await load('check/ai-studio/vocabulary');
export const vocabulary = await load('common/vocabulary');

const ELEMENTS = new Map(
  elementManifest()
    .modules.flatMap((module) => module.declarations)
    .map((element) => [element.tagName, element]),
);

/** An element's comment names properties, where a plugin's author knows props. */
function inPluginTerms(comment, { props }) {
  const names = new Map(Object.keys(props).map((prop) => [propertyOf(prop), prop]));
  return comment
    ?.replace(/\s+/g, ' ')
    .replace(/ [^.]*\bas an attribute[^.]*\./gi, '')
    .replace(/`(\w+)`/g, (whole, name) => (names.has(name) ? `\`${names.get(name)}\`` : whole));
}

function described(subject, text) {
  if (text) return text;
  throw new Error(
    `${subject} has no description. Comment its element, or add one to scripts/reference/descriptions.mjs.`,
  );
}

/** Each definition with its `tag` and `description`, and with `props` as a list, required ones first. */
export const COMPONENTS = [...COMPONENT_TYPES.values()].map((definition) => {
  const { type } = definition;
  const element = ELEMENTS.get(tagOf(definition));
  const props = Object.entries(definition.props).map(([name, prop]) => {
    const comment = element?.members.find((member) => member.name === propertyOf(name))?.description;
    const text = PROP_TEXTS[`${type}.${name}`] ?? PROP_TEXTS[name] ?? inPluginTerms(comment, definition);
    return { ...prop, name, description: described(`${type}.${name}`, text) };
  });
  return {
    ...definition,
    tag: tagOf(definition),
    description: described(type, TYPE_TEXTS[type] ?? inPluginTerms(element?.description, definition)),
    props: [...props.filter(({ required }) => required), ...props.filter(({ required }) => !required)],
  };
});
