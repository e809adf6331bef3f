import assert from 'node:assert/strict';
import { test } from 'node:test';
import { COMPONENT_TYPES, propertyOf, tagOf } from '../../../scripts/build/definitions.mjs';
import { elementManifest } from '../../../scripts/build/element-manifest.mjs';
import { GUIDE } from '../../../scripts/build/token-guide.mjs';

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

test('an element lists the tokens of its own, shared, lazy and Material styles, and no others', () => {
  const tokensOf = (tag) => elements.find(({ tagName }) => tagName === tag).cssProperties.map(({ name }) => name);
  for (const [tag, token, isRead] of [
    ['assistant-button', '--md-sys-shape-corner-extra-large', true],
    ['assistant-button', '--assistant-color-on-warning', true],
    ['assistant-button', '--md-sys-color-scrim', false],
    ['assistant-date-picker', '--md-sys-color-scrim', true],
    ['assistant-layout-paper', '--md-sys-color-shadow', true],
    ['assistant-text-area', '--md-ref-typeface-weight-medium', true],
    ['assistant-text', '--md-sys-shape-corner-full', false],
  ])
    assert.equal(tokensOf(tag).includes(token), isRead, `${tag} ${token}`);
});

test('docs/theming.md or a @cssprop says what each CSS property is for', () => {
  const bare = elements.flatMap(({ tagName, cssProperties }) =>
    cssProperties.filter(({ description }) => !description).map(({ name }) => `${tagName} ${name}`),
  );
  assert.deepEqual(bare, []);
});

test('some element reads each token of docs/theming.md', () => {
  const read = new Set(elements.flatMap(({ cssProperties }) => cssProperties.map(({ name }) => name)));
  assert.deepEqual(
    [...GUIDE.keys()].filter((name) => !name.endsWith('*') && !read.has(name)),
    [],
  );
});
