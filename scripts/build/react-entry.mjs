// Writes the source of `assistant-form/react` from the manifest: a wrapper for each element, and the JSX types of its tag.
import { manifestElements } from './manifest-elements.mjs';
import { writeGenerated } from './write-generated.mjs';

/** React's own `onClick` already hears this one. */
const LEFT_TO_REACT = ['click'];

const propOf = (event) => `on-${event}`.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
const member = (name, type, description) => `  ${description ? `/** ${description} */ ` : ''}'${name}': ${type};\n`;

function sourcesOf({ name, tagName, description, properties, attributes, events }) {
  const type = `HTMLElementTagNameMap['${tagName}']`;
  const writable = properties.filter(({ readonly }) => !readonly);
  const heard = events.filter((event) => !LEFT_TO_REACT.includes(event.name));
  const propertyType = (property) => `${type}['${property}'] | undefined`;
  const props = writable.map((field) => member(field.name, propertyType(field.name), field.description)).join('');
  const handlers = (nameOf) =>
    heard
      .map((event) =>
        member(
          nameOf(event.name),
          `((event: EventOf<${type}, '${event.name}'>) => void) | undefined`,
          event.description,
        ),
      )
      .join('');
  const dashed = attributes
    .filter((attribute) => attribute.fieldName && attribute.name !== attribute.fieldName)
    .map((attribute) => member(attribute.name, propertyType(attribute.fieldName), attribute.description))
    .join('');
  const names = JSON.stringify(writable.map((field) => field.name));
  const types = JSON.stringify(Object.fromEntries(heard.map((event) => [propOf(event.name), event.name])));
  return {
    wrapper: `interface ${name}Props {\n${props}${handlers(propOf)}}
interface ${name}TagProps {\n${props}${dashed}${handlers((event) => `on${event}`)}}
/** ${description} */
export const ${name}: ForwardRefExoticComponent<PropsOf<${type}, ${name}Props>> = /* @__PURE__ */ wrapElement<${type}, ${name}Props>('${tagName}', ${names}, ${types});\n`,
    tag: member(tagName, `PropsOf<${type}, ${name}TagProps>`, description),
  };
}

const sources = manifestElements().map(sourcesOf);
writeGenerated(
  'src/react/generated/index.ts',
  `import type { ForwardRefExoticComponent } from 'react';
import '../../index.js';
import { wrapElement, type EventOf, type PropsOf } from '../wrap-element.js';

${sources.map(({ wrapper }) => wrapper).join('\n')}
declare module 'react' {
namespace JSX {
interface IntrinsicElements {\n${sources.map(({ tag }) => tag).join('')}}
}
}
`,
);
