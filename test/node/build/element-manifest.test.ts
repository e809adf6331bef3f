import assert from 'node:assert/strict';
import { test } from 'node:test';
import { COMPONENT_TYPES, propertyOf, tagOf } from '../../../scripts/build/definitions.mjs';
import { elementManifest } from '../../../scripts/build/element-manifest.mjs';

const elements = elementManifest().modules.flatMap(({ declarations }) => declarations);

test("the element manifest has a definition's default as a value", () => {
  const { attributes } = elements.find(({ tagName }) => tagName === 'assistant-heading');
  assert.equal(attributes.find(({ name }) => name === 'level').default, '2');
  assert.doesNotMatch(JSON.stringify(elements), /\.defaults\./);
});

test('the element manifest describes every type, and the property of each prop', () => {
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
