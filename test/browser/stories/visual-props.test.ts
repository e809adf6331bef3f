import { executeServerCommand, sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { COMPONENT_TYPES } from '../../../src/manifest/component-types.js';
import { tagOf } from '../../../src/manifest/definition.js';
import { atRest, showStory, STORY_FILES } from '../../support/stories.js';
import { CONTEXTS } from './prop-contexts.js';

const TEXTS = { Class: 'pa-6 mt-4', Style: 'margin: 40px' };

/** Only a form draws rows and steps, and these stories show an element by itself. */
const NEEDS_FORM = /^LAYOUT_\w+ (Repeat|MinRows|MaxRows|RowLabel|AddText|Appearance)$/;

/** Values other than the present one. */
function alternativesOf(name, { kind, options, min, max = 40 }, present) {
  const item = { Value: 'other', Display: 'Other', Text: 'Other' };
  const values = {
    boolean: [true, false],
    integer: [Math.min(max, 5), min],
    number: [5],
    choice: options,
    icon: ['Icons.Material.Filled.Pets'],
    text: [TEXTS[name] ?? 'Sample'],
    item: [item],
  };
  return (values[kind] ?? [[item]]).filter((value) => value !== present);
}

/** The screen can lag behind the DOM, so a picture counts only once it repeats. */
async function steadyHash(page, before = '') {
  const hash = await executeServerCommand('screen-hash');
  if (hash === before) return hash;
  await atRest(page);
  return steadyHash(page, hash);
}

/** A hash of the pixels that the user sees. */
async function looks(meta, props, { parameters, act, width }) {
  const page = await showStory({ ...meta, args: props, parameters: { ...meta.parameters, ...parameters } });
  // `zoom` lets a form of any width fit the window.
  if (width) Object.assign(page.style, { width: `${width}px`, zoom: 700 / width });
  if (act) {
    await act(page);
    // In Firefox, `resetMouse` leaves the pointer over the field.
    await sendMouse({ type: 'move', position: [0, 0] });
    await atRest(page);
  }
  const hash = await steadyHash(page);
  page.remove();
  return hash;
}

// An earlier file may have left the pointer where a story will stand.
before(() => sendMouse({ type: 'move', position: [0, 0] }));

for (const definition of COMPONENT_TYPES.values())
  describe(`${definition.type} looks`, () => {
    const meta = STORY_FILES.map((file) => file.default).find(({ component }) => component === tagOf(definition));

    let usual;
    before(async () => {
      expect(meta, 'its story file').not.to.equal(undefined);
      usual = await looks(meta, meta.args, {});
    });

    const isSeen = ([name, { unseen }]) => !unseen && !NEEDS_FORM.test(`${definition.type} ${name}`);
    for (const [name, prop] of Object.entries(definition.props).filter(isSeen))
      it(`different with another ${name}`, async () => {
        const context = CONTEXTS[definition.type]?.[name] ?? {};
        const props = { ...meta.args, ...context.props };
        const isUsual = Object.keys(context).every((key) => key === 'values');
        const before = isUsual ? usual : await looks(meta, props, context);
        for (const value of context.values ?? alternativesOf(name, prop, props[name] ?? prop.default)) {
          if ((await looks(meta, { ...props, [name]: value }, context)) !== before) return;
        }
        expect.fail(`No value of ${name} changes a pixel.`);
      });

    it('the same as at first, so that a difference means something', async () => {
      expect(await looks(meta, meta.args, {})).to.equal(usual);
    });
  });
