// The component definitions in the shape that the reference and the annotations need.
import { COMPONENT_TYPES, importSource, tagOf } from '../build/definitions.mjs';

export const aiStudio = await importSource('check/ai-studio/vocabulary');
export const vocabulary = await importSource('common/vocabulary');

function assertDescribed(subject, { description }) {
  if (!description) throw new Error(`${subject} has no description. Wrap its definition in described().`);
}

/** Each definition with its `tag`, and with `props` as a list, required ones first. */
export const COMPONENTS = [...COMPONENT_TYPES.values()].map((definition) => {
  assertDescribed(definition.type, definition);
  const props = Object.entries(definition.props).map(([name, prop]) => {
    assertDescribed(`${definition.type}.${name}`, prop);
    const isRequiredThere = aiStudio.requiredProps(definition).includes(name);
    return { ...prop, name, isRequiredThere, isIgnoredThere: aiStudio.isExtension(definition, name) };
  });
  return {
    ...definition,
    tag: tagOf(definition),
    props: [...props.filter(({ required }) => required), ...props.filter(({ required }) => !required)],
  };
});
