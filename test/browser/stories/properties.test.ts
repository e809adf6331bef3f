import '../../../src/components.js';
import { expect } from 'chai';
import { COMPONENT_TYPES } from '../../../src/manifest/component-types.js';
import { propertyOf, tagOf } from '../../../src/manifest/definition.js';
import { mount, rendered } from '../../support/mount.js';

const attributeOf = (prop) => propertyOf(prop).replace(/[A-Z]/g, '-$&').toLowerCase();

/** An attribute's text and the value that it stands for. */
function sampleOf({ kind, default: fallback, options }) {
  const item = { value: 'a', display: 'A', text: 'A' };
  if (kind === 'boolean') return [String(!fallback), !fallback];
  if (kind === 'integer' || kind === 'number') return ['5', 5];
  if (kind === 'item') return [JSON.stringify(item), item];
  if (kind.endsWith('items')) return [JSON.stringify([item]), [item]];
  const text = options?.find((option) => option !== fallback) ?? 'sample';
  return [text, text];
}

for (const definition of COMPONENT_TYPES.values())
  describe(tagOf(definition), () => {
    const create = () => document.createElement(tagOf(definition));
    const props = Object.entries(definition.props).filter(([, { kind, formOnly }]) => kind !== 'callback' && !formOnly);

    for (const [name, prop] of props)
      it(`has ${propertyOf(name)} and ${attributeOf(name)}, with the default of ${name}`, () => {
        const element = create();
        expect(propertyOf(name) in element).to.equal(true);
        expect(element[propertyOf(name)]).to.deep.equal(prop.default);
        const [text, value] = sampleOf(prop);
        element.setAttribute(attributeOf(name), text);
        expect(element[propertyOf(name)]).to.deep.equal(value);
      });

    // Frameworks set these for a binding without a value, and a removed attribute gives `null`.
    for (const blank of [null, undefined])
      it(`renders with every property ${blank}`, async () => {
        const element = await mount(create());
        for (const [name] of props) element[propertyOf(name)] = blank;
        await rendered(element);
        expect(element.shadowRoot.textContent).not.to.match(/null|undefined/);
      });
  });
