import assert from 'node:assert/strict';
import { test } from 'node:test';
import { COMPONENT_TYPES, propertyOf, tagOf } from '../../../scripts/build/definitions.mjs';
import { elementManifest } from '../../../scripts/build/element-manifest.mjs';
import { withDefaults } from '../../../scripts/build/inline-definitions.mjs';

test('a published element has literal defaults, and imports no definition', () => {
  const source = `import { HEADING } from '../../manifest/components/content.js';
  @property({ type: Number }) level = HEADING.defaults.Level;`;
  assert.equal(withDefaults(source).trim(), '@property({ type: Number }) level = 2;');
  assert.throws(() => withDefaults('size = HEADING.defaults.Size;'), /HEADING\.defaults\.Size/);
});

test('the element manifest describes every type, and the property of each prop', () => {
  const elements = elementManifest().modules.flatMap(({ declarations }) => declarations);
  for (const definition of COMPONENT_TYPES.values()) {
    const { description, members } = elements.find(({ tagName }) => tagName === tagOf(definition));
    assert.ok(description, definition.type);
    const properties = Object.keys(definition.props).map(propertyOf);
    const bare = members.filter((member) => properties.includes(member.name) && !member.description);
    assert.deepEqual(
      bare.map(({ name }) => name),
      [],
      definition.type,
    );
  }
});
