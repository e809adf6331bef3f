import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { dropdown, pluginFiles, textField, toggle } from '../../support/lua-source.js';
import { control, mountForm, part } from '../../support/mount-form.js';
import { deepAll, deepFocus, mount } from '../../support/mount.js';

const KINDS = [(name) => textField(name, 'IsSingleLine = true'), textField, (name) => dropdown(name, ['a']), toggle];
const NAMES = Array.from({ length: 64 }, (_, index) => `q${index}`);
const components = NAMES.map((name, index) => KINDS[index % KINDS.length](name));
const controlsOf = (form) => deepAll(form, '[data-field]').flatMap((field) => deepAll(field, '[part=control]'));

/** Loads the long form, and gives what `look` returns at the moment of `plugin-load`. */
async function onLoad(look) {
  const form = await mount(document.createElement('assistant-form'));
  const seen = new Promise((resolve) => form.addEventListener('plugin-load', () => resolve(look(form))));
  Object.assign(form, { scriptTimeout: 20_000, files: pluginFiles(components) });
  await form.settled();
  return seen;
}

describe('a long form', function () {
  this.timeout(120_000);

  it('fills the window in its first frame, and draws the rest later', async () => {
    const controls = await onLoad(async (form) => {
      await new Promise(requestAnimationFrame);
      return controlsOf(form);
    });
    expect(controls.length).to.be.below(NAMES.length);
    expect(controls.at(-1).getBoundingClientRect().bottom).to.be.above(innerHeight);
  });

  it('is whole at once when a script prints it as soon as it has loaded', async () => {
    const drawn = await onLoad((form) => {
      dispatchEvent(new Event('beforeprint'));
      return [controlsOf(form).length, deepAll(form, '.label').length];
    });
    expect(drawn).to.deep.equal([NAMES.length, NAMES.length]);
  });

  it('spaces its fields evenly, also around whole runs of hidden ones', async () => {
    const isShown = (index) => index < 2 || index === 61;
    const fields = NAMES.map((name, index) => toggle(name, isShown(index) ? '' : 'ShowWhen = { q0 = true }'));
    const form = await mountForm(fields);
    const gaps = async () => {
      for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
      const boxes = deepAll(form, '[data-field]:not([hidden])').map((field) => field.getBoundingClientRect());
      return boxes.slice(1, 22).map(({ top }, index) => Math.round(top - boxes[index].bottom));
    };
    expect(await gaps()).to.deep.equal([16, 16]);
    form.values = { q0: true };
    await form.settled();
    expect(await gaps()).to.deep.equal(Array(21).fill(16));
  });

  it('tabs through every field, and then to the submit button', async () => {
    const form = await mountForm(components);
    const reached = [];
    part(form, 'components').addEventListener('focusin', ({ target }) => reached.push(target.name));
    control(form, NAMES[0]).focus();
    for (let press = 0; press < NAMES.length; press++) await sendKeys({ press: 'Tab' });
    expect(reached).to.deep.equal(NAMES);
    expect(deepFocus().textContent.trim()).to.equal('Go');
  });
});
