// Writes what editors need to complete the tags in HTML: custom data for VS Code, and web-types for JetBrains IDEs.
import { readFileSync } from 'node:fs';
import { manifestElements } from './manifest-elements.mjs';
import { choicesOf } from './published-types.mjs';
import { writeGenerated } from './write-generated.mjs';

const { name, version } = JSON.parse(readFileSync('package.json', 'utf8'));
const write = (path, data) => writeGenerated(path, `${JSON.stringify(data, null, 2)}\n`);
const described = (entries) => entries.map(({ name, description }) => ({ name, description }));

const elements = manifestElements().map((element) => ({
  ...element,
  attributes: element.attributes.map((attribute) => ({
    ...attribute,
    isFlag: attribute.type?.text === 'boolean',
    choices: attribute.fieldName ? choicesOf(element.name, attribute.fieldName) : [],
  })),
}));

write('dist/html-custom-data.json', {
  version: 1.1,
  tags: elements.map(({ tagName, description, attributes }) => ({
    name: tagName,
    description,
    attributes: attributes.map(({ name, description, isFlag, choices }) => ({
      name,
      description,
      ...(isFlag && { valueSet: 'v' }),
      ...(choices.length > 0 && { values: choices.map((choice) => ({ name: choice })) }),
    })),
  })),
});

write('dist/web-types.json', {
  name,
  version,
  'description-markup': 'markdown',
  'js-types-syntax': 'typescript',
  contributions: {
    html: {
      elements: elements.map((element) => ({
        name: element.tagName,
        description: element.description,
        attributes: element.attributes.map(({ name, description, isFlag, choices }) => ({
          name,
          description,
          value: { type: isFlag ? 'boolean' : choices.map((choice) => `'${choice}'`).join(' | ') || 'string' },
        })),
        slots: described(element.slots),
        js: { properties: described(element.properties), events: described(element.events) },
        css: { parts: described(element.cssParts), properties: described(element.cssProperties) },
      })),
    },
  },
});
