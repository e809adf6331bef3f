import '../../../src/elements/dropdown/index.js';
import '../../../src/elements/switch/index.js';
import '../../../src/elements/text-area/index.js';
import { expect } from 'chai';
import { deep, deepAll, deepFocus, mount, until } from '../../support/mount.js';

const LABEL = 'Which departments should get a copy of the minutes?';

/** Whether the label shows in full, wherever it stands. */
function isReadable(field) {
  const shown = deepAll(field, '.caption, .label:not([hidden])');
  return shown.length === 1 && shown[0].scrollWidth <= shown[0].clientWidth;
}

for (const [tag, properties] of [
  ['assistant-text-area', { adornmentText: 'Copies' }],
  ['assistant-dropdown', { variant: 'Filled', iconPosition: 'Start' }],
  ['assistant-switch', {}],
])
  describe(`a long label on ${tag}`, () => {
    it('is never cut off, and the control keeps the focus as it moves', async () => {
      const field = await mount(Object.assign(document.createElement(tag), properties, { label: LABEL }));
      for (let width = 560; width >= 200; width -= 30) {
        field.style.width = `${width}px`;
        await until(() => isReadable(field));
      }
      expect(deep(field, '.caption').textContent).to.equal(LABEL);
      field.focus();
      const control = deepFocus();
      field.style.width = '700px';
      await until(() => !deep(field, '.caption'));
      expect(deepFocus() === control).to.equal(true);
    });

    it('widens a field that fits its content, but not beyond its container', async () => {
      const field = await mount(Object.assign(document.createElement(tag), properties, { label: LABEL }));
      field.style.width = 'fit-content';
      expect(field.offsetWidth).to.be.above(340);
      field.parentElement.style.width = '320px';
      expect(field.offsetWidth).to.equal(320);
    });

    it('stands whole above the field from the first frame, if no field could hold it', async () => {
      const label = `${LABEL} `.repeat(400);
      const field = await mount(Object.assign(document.createElement(tag), properties, { label }));
      expect(deep(field, '.caption').textContent).to.equal(label);
      expect(deep(field, '.caption').offsetWidth).to.equal(field.offsetWidth);
      expect(deepAll(field, '.caption .text-piece').length).to.be.above(4);
    });

    it('is measured again when it changes', async () => {
      const field = await mount(
        Object.assign(document.createElement(tag), properties, { label: 'Copies of the notes' }),
      );
      field.style.width = '300px';
      field.label = LABEL;
      await until(() => deep(field, '.caption'));
      field.label = 'Copies of the notes';
      await until(() => !deep(field, '.caption'));
      await until(() => isReadable(field));
    });
  });
