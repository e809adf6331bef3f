// An element writes `level = HEADING.defaults.Level`. What we publish has the value and the description in its place,
// so that a single tag loads no definition, and editors show both.
import { existsSync, readFileSync } from 'node:fs';
import { inspect } from 'node:util';
import { COMPONENT_TYPES, PROP_SETS, propertyOf, tagOf } from './definitions.mjs';
import { edited, replacements } from './edits.mjs';

const DEFAULT = /(\w+)((?:: [^=;)\n]+?)?) =\s+([A-Z][A-Z\d_]*)\.defaults\.(\w+);/g;
const IMPORT = /^import \{ (\w+) \} from '[./]+\/manifest\/[^']+';$/gm;
const BARE_CLASS_COMMENT = /\/\*\*\r?\n(?= \* @tag ([\w-]+))/g;

function propOf(set, name) {
  const prop = PROP_SETS.get(set)?.props[name];
  if (!prop) throw new Error(`An element reads ${set}.defaults.${name}, which no definition has.`);
  return prop;
}

/** A definition names props, where a page's script knows properties. */
const inElementTerms = (text, { props }) =>
  text.replace(/`(\w+)`/g, (whole, name) => (Object.hasOwn(props, name) ? `\`${propertyOf(name)}\`` : whole));

function defaultEdits(source) {
  const defaults = replacements(source, DEFAULT, (_, property, type, set, name) => {
    const value = propOf(set, name).default;
    return `${property}${type}${value === undefined ? '' : ` = ${inspect(value)}`};`;
  });
  const inlined = edited(source, defaults).code;
  const isSpent = (name) => PROP_SETS.has(name) && !inlined.includes(`${name}.`);
  return [...defaults, ...replacements(source, IMPORT, (line, name) => (isSpent(name) ? '' : line))];
}

/** An element's source with literal defaults. */
export const withDefaults = (source) => edited(source, defaultEdits(source)).code;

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

/** The spans of all `described(…)` calls but their first arguments. */
function* noteSpans(node) {
  if (node.type === 'CallExpression' && node.callee.name === 'described') {
    const [subject] = node.arguments;
    yield [node.start, subject.start];
    yield* noteSpans(subject);
    yield [subject.end, node.end];
    return;
  }
  for (const child of Object.values(node).flat()) if (child?.type) yield* noteSpans(child);
}

/** Goes before the TypeScript compiler. */
export const inlineDefaults = () => ({
  name: 'inline-defaults',
  transform: (code, id) =>
    /[\\/]src[\\/](elements|ui)[\\/].*\.ts$/.test(id) ? edited(code, defaultEdits(code)) : null,
});

/** For the declarations that `tsc` has written to generated/types. */
export const describeDeclarations = () => ({
  name: 'describe-declarations',
  transform(code, id) {
    const source = id.replace(/generated[\\/]types([\\/].*)\.d\.ts$/, 'src$1.ts');
    return source !== id && existsSync(source) ? withDescriptions(code, readFileSync(source, 'utf8')) : null;
  },
});

/** Keeps descriptions and facts about AI Studio out of a page's script. Goes after the TypeScript compiler. */
export const stripNotes = () => ({
  name: 'strip-notes',
  transform(code, id) {
    if (!/[\\/]src[\\/]manifest[\\/]/.test(id)) return null;
    const edits = [...noteSpans(this.parse(code))].map(([start, end]) => ({ start, end, text: '' }));
    return edited(code, edits);
  },
});
