import '../../../src/elements/dropdown/index.js';
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { html } from 'lit';
import {
  activeOption,
  choose,
  clickOption,
  combobox,
  isOpen,
  open,
  options,
  optionTexts,
  press,
} from '../../support/dropdown.js';
import { fieldContract } from '../../support/field-contract.js';
import { deep, listen, mount, rendered } from '../../support/mount.js';

const items = ['Berlin', 'Bonn', 'Bad Ems', 'Ulm', 'Überlingen'].map((display) => ({
  value: display.slice(0, 2),
  display,
}));
const dropdown = (properties = {}) =>
  mount(Object.assign(document.createElement('assistant-dropdown'), { label: 'City', items }, properties));
const shown = (field) => combobox(field).textContent.trim();

fieldContract('assistant-dropdown', {
  properties: { items },
  initial: 'Be',
  entered: 'Ul',
  enter: (field) => choose(field, 'Ulm'),
});

fieldContract('assistant-dropdown', {
  properties: { items, isMultiselect: true },
  initial: ['Bo'],
  entered: ['Be', 'Bo', 'Ul'],
  enter: (field) => choose(field, 'Ulm', 'Berlin'),
});

describe('a dropdown’s value', () => {
  it('starts at the default, which is offered first where the items lack it', async () => {
    const form = await mount(
      html`<form>
        <assistant-dropdown
          name="city"
          default='{"value":"x","display":"Any"}'
          items='[{"value":1}]'
        ></assistant-dropdown>
      </form>`,
    );
    const field = form.firstElementChild;
    expect([new FormData(form).get('city'), shown(field), options(field).length]).to.deep.equal(['x', 'Any', 0]);
    await open(field);
    expect(optionTexts(field)).to.deep.equal(['Any', '1']);
    await clickOption(field, '1');
    field.default = items[0];
    expect(field.value).to.equal('1');
  });

  it('follows a new default until someone chooses', async () => {
    const form = await mount(html`<form><assistant-dropdown name="city"></assistant-dropdown></form>`);
    form.firstElementChild.default = items[1];
    await rendered(form);
    expect(new FormData(form).get('city')).to.equal('Bo');
  });

  it('is shown as it is when no item has it, and can be taken out of a multi-select', async () => {
    expect(shown(await dropdown({ value: '<b>Kiel' }))).to.equal('<b>Kiel');
    const field = await dropdown({ isMultiselect: true, value: ['Kiel', 'Ul'] });
    expect(shown(field)).to.equal('Kiel, Ulm');
    await choose(field, 'Kiel');
    expect(field.value).to.deep.equal(['Ul']);
  });

  it('is sorted by code unit in a multi-select, without blanks or repeats', async () => {
    const field = await dropdown({ value: ['b', ' ', 'Ä', 'Z', '', 'b'], isMultiselect: true });
    expect(field.value).to.deep.equal(['Z', 'b', 'Ä']);
    field.value = 'one';
    expect(field.value).to.deep.equal(['one']);
  });

  it('is empty for a blank default, which a multi-select shows but does not offer', async () => {
    const field = await dropdown({ isMultiselect: true, default: { value: '', display: 'Anywhere' } });
    await open(field);
    expect([field.value, shown(field), optionTexts(field)[0]]).to.deep.equal([[], 'Anywhere', 'Berlin']);
  });

  it('takes all items, then none, through one row', async () => {
    const field = await dropdown({ isMultiselect: true, hasSelectAll: true, value: ['Ul'], lang: 'de' });
    await choose(field, 'Alle auswählen');
    expect(field.value).to.deep.equal(['Ba', 'Be', 'Bo', 'Ul', 'Üb']);
    await choose(field, 'Alle auswählen');
    expect(field.value).to.deep.equal([]);
  });

  it('fires nothing when the chosen item is chosen again', async () => {
    const field = await dropdown({ value: 'Ul' });
    const heard = listen(field, 'input', 'change');
    await choose(field, 'Ulm');
    expect(heard).to.have.length(0);
  });
});

describe('a dropdown’s keys', () => {
  const active = (field) => activeOption(field).textContent.trim();

  it('open the list at the chosen item, move, and choose', async () => {
    const field = await dropdown({ value: 'Bo' });
    field.focus();
    const seen = [];
    for (const key of ['ArrowDown', 'ArrowDown', 'End', 'ArrowDown', 'Home', 'PageDown', 'ArrowUp']) {
      await press(field, key);
      seen.push(active(field));
    }
    expect(seen.join()).to.equal('Bonn,Bad Ems,Überlingen,Überlingen,Berlin,Überlingen,Ulm');
    await press(field, 'Enter');
    expect([field.value, isOpen(field), field.matches(':focus')]).to.deep.equal(['Ul', false, true]);
  });

  it('step through the items of one letter, whatever its accent', async () => {
    const field = await dropdown();
    field.focus();
    await press(field, 'u');
    expect(active(field)).to.equal('Ulm');
    await press(field, 'u');
    expect(active(field)).to.equal('Überlingen');
  });

  it('toggle with Space in a multi-select, which stays open', async () => {
    const field = await dropdown({ isMultiselect: true });
    field.focus();
    await press(field, ' ', ' ', 'ArrowDown', ' ');
    expect([field.value, isOpen(field)]).to.deep.equal([['Be', 'Bo'], true]);
  });

  for (const key of ['Escape', 'Tab'])
    it(`${key} closes the list and keeps the value`, async () => {
      const field = await dropdown({ value: 'Be' });
      await open(field);
      await press(field, 'ArrowDown', key);
      expect([field.value, isOpen(field)]).to.deep.equal(['Be', false]);
    });

  it('leave Ctrl+Enter to the form', async () => {
    const field = await dropdown({ value: 'Be' });
    const heard = listen(field.parentElement, 'keydown');
    await open(field);
    await press(field, 'ArrowDown');
    await sendKeys({ down: 'Control' });
    await press(field, 'Enter');
    await sendKeys({ up: 'Control' });
    expect([field.value, heard.at(-1).key, heard.at(-1).defaultPrevented]).to.deep.equal(['Be', 'Enter', false]);
  });
});

describe('a dropdown', () => {
  it('closes on a second click, on a click elsewhere, and when disabled', async () => {
    const field = await dropdown();
    const ways = [
      () => open(field),
      () => sendMouse({ type: 'click', position: [2, innerHeight - 2] }),
      () => (field.disabled = true),
    ];
    for (const close of ways) {
      await open(field);
      expect(isOpen(field)).to.equal(true);
      await close();
      await rendered(field);
      expect(options(field)).to.have.length(0);
    }
  });

  it('shows new items while it is open, or that there are none', async () => {
    const field = await dropdown();
    await open(field);
    field.items = items.slice(3);
    await rendered(field);
    expect(optionTexts(field)).to.deep.equal(['Ulm', 'Überlingen']);
    field.items = null;
    await press(field, 'ArrowDown', 'Enter');
    expect([field.value, deep(field, '[role=status]').textContent.trim()]).to.deep.equal([
      '',
      'Nothing to choose from',
    ]);
  });

  it('takes the side of its icon in either spelling', async () => {
    for (const name of ['icon-position', 'icon-positon']) {
      const field = await dropdown();
      field.setAttribute(name, 'start');
      await rendered(field);
      expect(deep(field, '[part=icon]').getBoundingClientRect().x).to.be.below(field.clientWidth / 2);
    }
  });
});
