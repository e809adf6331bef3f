import { readFileSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';
import { elementSources } from './element-sources.mjs';
import { withTokens } from './element-tokens.mjs';
import { withDefaults, withDescriptions } from './prop-docs.mjs';

/** What the platform and Lit call. A host has no use for these. */
const PLUMBING = /^(#|requestUpdate$|\w+Callback$)/;

const isPublic = (member) => !member.static && (member.privacy ?? 'public') === 'public' && !PLUMBING.test(member.name);

function publicPart({ path: source, declarations }) {
  // Tools import an element from this path, so it names the published module.
  const path = `dist/lib/elements/${source.split('/')[2]}.js`;
  const elements = declarations
    .filter(({ tagName }) => tagName)
    .map((element) => ({
      ...element,
      cssProperties: withTokens(element.cssProperties, source.replace(/[^/]*$/, 'index.ts')),
      members: element.members?.filter(isPublic),
      // The analyzer also lists whatever is dispatched inside an element. Public events are the documented ones.
      events: element.events?.filter(({ description }) => description),
    }));
  const exports = elements.flatMap(({ name, tagName }) => [
    { kind: 'js', name, declaration: { name, module: path } },
    { kind: 'custom-element-definition', name: tagName, declaration: { name, module: path } },
  ]);
  return { kind: 'javascript-module', path, declarations: elements, exports };
}

/** The analyzer prefers a base class's type, which for a field's `value` is only a type parameter. */
const concreteValues = {
  name: 'concrete-values',
  moduleLinkPhase({ moduleDoc }) {
    for (const member of moduleDoc.declarations.flatMap(({ members = [] }) => members)) {
      if (member.type?.text === 'Value') delete member.type;
    }
  },
};

/** The custom elements manifest, from the JSDoc and the styles in src/elements, and from the definitions. */
export function elementManifest() {
  const modules = elementSources().map((path) => {
    const source = readFileSync(path, 'utf8');
    return ts.createSourceFile(path, withDefaults(withDescriptions(source, source)), ts.ScriptTarget.Latest, true);
  });

  const manifest = create({ modules, plugins: [...litPlugin(), concreteValues], context: { dev: false } });
  return {
    ...manifest,
    modules: manifest.modules.map(publicPart).filter(({ declarations }) => declarations.length > 0),
  };
}
