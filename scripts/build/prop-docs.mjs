// An element writes `level = HEADING.defaults.Level`. The element manifest and the type declarations take the
// description and the default from that definition, so that editors show them. No code that runs is changed here.
import { existsSync, readFileSync } from 'node:fs';
import { inspect } from 'node:util';
import { COMPONENT_TYPES, PROP_SETS, propertyOf, tagOf } from './definitions.mjs';

const DEFAULT = /(\w+)((?:: [^=;)\n]+?)?) =\s+([A-Z][A-Z\d_]*)\.defaults\.(\w+);/g;
const BARE_CLASS_COMMENT = /\/\*\*\r?\n(?= \* @tag ([\w-]+))/g;

function propOf(set, name) {
  const prop = PROP_SETS.get(set)?.props[name];
  if (!prop) throw new Error(`An element reads ${set}.defaults.${name}, which no definition has.`);
  return prop;
}

/** A definition names props, where a page's script knows properties. */
const inElementTerms = (text, { props }) =>
  text.replace(/`(\w+)`/g, (whole, name) => (Object.hasOwn(props, name) ? `\`${propertyOf(name)}\`` : whole));

/** An element's source with literal defaults, which the manifest's analyzer can read. */
export const withDefaults = (source) =>
  source.replace(DEFAULT, (_, property, type, set, name) => {
    const value = propOf(set, name).default;
    return `${property}${type}${value === undefined ? '' : ` = ${inspect(value)}`};`;
  });

/** `code`, which is an element's `source` or its declarations, with descriptions wherever it has no comment. */
export function withDescriptions(code, source) {
  for (const [, property, , set, name] of source.matchAll(DEFAULT)) {
    const comment = `/** ${inElementTerms(propOf(set, name).description, PROP_SETS.get(set))} */`;
    const bare = new RegExp(
      `(?<!\\*/\\r?\\n)^( {2}(?=@)| {4})(?=(@property\\([^)]*\\)\\s+)?(override )?${property}( =|:.*[;=]))`,
      'm',
    );
    code = code.replace(bare, (indent) => `${indent}${comment}\n${indent}`);
  }
  return code.replace(BARE_CLASS_COMMENT, (start, tag) => {
    const definition = [...COMPONENT_TYPES.values()].find((candidate) => tagOf(candidate) === tag);
    return definition ? `${start} * ${inElementTerms(definition.description, definition)}\n *\n` : start;
  });
}

/** For the declarations that `tsc` has written to generated/types. */
export const describeDeclarations = () => ({
  name: 'describe-declarations',
  transform(code, id) {
    const source = id.replace(/generated[\\/]types([\\/].*)\.d\.ts$/, 'src$1.ts');
    return source !== id && existsSync(source) ? withDescriptions(code, readFileSync(source, 'utf8')) : null;
  },
});
