import '../../../src/elements/text-area/index.js';
import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { html } from 'lit';
import { fieldContract } from '../../support/field-contract.js';
import { click, deep, mount, pressWithControl, rendered } from '../../support/mount.js';

const textArea = (properties) =>
  mount(Object.assign(document.createElement('assistant-text-area'), { label: 'Fare' }, properties));
const input = (field) => deep(field, 'input, textarea');
const error = (field) => deep(field, '[part=error]')?.textContent ?? '';

async function enter(field, text, leave = true) {
  input(field).focus();
  input(field).select();
  await sendKeys({ type: text });
  if (leave) await sendKeys({ press: 'Tab' });
  await rendered(field);
}

fieldContract('assistant-text-area', {
  properties: { inputType: 'Number', appearance: 'Slider', min: 0, max: 1, step: 0.1 },
  initial: '0.2',
  entered: '0.3',
  async enter(field) {
    field.focus();
    await sendKeys({ press: 'ArrowRight' });
  },
});

describe('a number', () => {
  it('is typed and shown in the language of its place', async () => {
    const field = await textArea({ inputType: 'Number', lang: 'de' });
    await enter(field, '12345,50', false);
    expect([field.value, input(field).value]).to.deep.equal(['12345.50', '12345,50']);
    await sendKeys({ press: 'Tab' });
    await rendered(field);
    expect(input(field).value).to.equal('12.345,50');
    field.lang = 'en';
    await Promise.resolve();
    await rendered(field);
    expect([field.value, input(field).value]).to.deep.equal(['12345.50', '12,345.50']);
  });

  it('stays as typed where it is refused, and has no value that a program reads as a number', async () => {
    const field = await textArea({ inputType: 'Number', lang: 'de' });
    await enter(field, '1.5');
    expect([input(field).value, Number(field.value), field.validity.badInput]).to.deep.equal(['1.5', NaN, true]);
    expect(error(field)).to.include('1.234,5');
    await enter(field, '1,5', false);
    expect([field.value, error(field)]).to.deep.equal(['1.5', '']);
  });

  it('names the bound that it breaks', async () => {
    const field = await textArea({ inputType: 'Number', lang: 'de', min: 0.5, max: 20 });
    await enter(field, '0,4');
    expect([error(field).includes('0,5'), field.validity.rangeUnderflow]).to.deep.equal([true, true]);
    await enter(field, '21');
    expect([error(field).includes('20'), field.validity.rangeOverflow]).to.deep.equal([true, true]);
  });

  it('on a slider stays empty until the user chooses, also the lowest', async () => {
    const field = await textArea({ inputType: 'Number', appearance: 'Slider', min: 1, max: 5 });
    expect([field.value, deep(field, '[part=value]').textContent]).to.deep.equal(['', 'Not set']);
    field.focus();
    await sendKeys({ press: 'Home' });
    expect(field.value).to.equal('1');
    await click(input(field));
    expect(field.value).to.equal('3');
  });
});

describe('a text area', () => {
  for (const [inputType, keyboard, wrong, right] of [
    ['Email', 'email', 'ada.example.org', 'ada@example.org'],
    ['Url', 'url', 'no address', 'https://example.org/a'],
    ['Phone', 'tel', 'call me', '+49 30 123456'],
  ])
    it(`of the type ${inputType} has one line, its keyboard and a check`, async () => {
      const field = await textArea({ inputType });
      expect([input(field).localName, input(field).inputMode]).to.deep.equal(['input', keyboard]);
      await enter(field, wrong, false);
      expect([error(field), field.validity.typeMismatch]).to.deep.equal(['', true]);
      await sendKeys({ press: 'Tab' });
      await rendered(field);
      expect(error(field)).not.to.equal('');
      await enter(field, right, false);
      expect([error(field), field.value]).to.deep.equal(['', right]);
    });

  it('starts with its lines, and grows to its most', async () => {
    const field = await mount(
      html`<assistant-text-area lines="2" max-lines="4" placeholder="Hi"></assistant-text-area>`,
    );
    const heights = [];
    for (const lines of [0, 3, 30]) {
      field.value = Array(lines).fill('x').join('\n');
      await rendered(field);
      heights.push(input(field).clientHeight / 24);
    }
    expect([heights, input(field).placeholder]).to.deep.equal([[2, 3, 4], 'Hi']);
  });

  it('keeps a text that is pasted past its limit, and says at once how much is too much', async () => {
    const field = await textArea({ maxLength: 10 });
    const source = await mount(html`<input value="fifteen letters" />`);
    source.focus();
    source.select();
    await pressWithControl('c');
    field.focus();
    await pressWithControl('v');
    await rendered(field);
    expect([field.value, field.validity.tooLong]).to.deep.equal(['fifteen letters', true]);
    expect(error(field)).to.match(/\b5\b/);
    for (let count = 0; count < 5; count++) await sendKeys({ press: 'Backspace' });
    expect([error(field), field.validity.valid]).to.deep.equal(['', true]);
  });
});
