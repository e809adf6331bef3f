import { emulateMedia, sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { expectAccessible } from '../../support/axe.js';
import { component as c, dropdown, textField } from '../../support/lua-source.js';
import { control, mountForm, named, part, press, type } from '../../support/mount-form.js';
import { click, deep, deepAll, deepFocus, listen, pressWithControl } from '../../support/mount.js';

const rows = (props, ...children) => c('LAYOUT_STACK', `Name = "items", Repeat = true, ${props}`, ...children);
const amount = textField('amount', 'IsSingleLine = true');
const amounts = (...texts) => Object.fromEntries(texts.map((text, at) => [`items[${at}].amount`, text]));
const row = (form, number) => deep(form, `[role=group][aria-label="Row ${number}"]`);
const buttonName = (button) => button.ariaLabel ?? button.textContent.trim();
const button = (form, name) => deepAll(form, 'button').find((button) => buttonName(button) === name);

async function pressKey(form, key) {
  await sendKeys({ press: key });
  await form.settled();
}

describe('rows', () => {
  it('are added, moved, removed and brought back by keyboard, and the focus follows', async () => {
    const form = await mountForm([rows('MaxRows = 2', amount)]);
    await type(form, 'amount', '1');
    await pressKey(form, 'Tab');
    await pressKey(form, 'Enter');
    await sendKeys({ type: '2' });
    expect([form.values, button(form, 'Add').disabled]).to.deep.equal([amounts('1', '2'), true]);
    button(form, 'Move Row 2 up').focus();
    await pressKey(form, 'Enter');
    expect([form.values, buttonName(deepFocus())]).to.deep.equal([amounts('2', '1'), 'Move Row 1 down']);
    await pressKey(form, 'Tab');
    await pressKey(form, ' ');
    expect([form.values, buttonName(deepFocus())]).to.deep.equal([amounts('1'), 'Undo']);
    expect(button(form, 'Remove Row 1').disabled).to.equal(true);
    await expectAccessible(form);
    await pressKey(form, 'Enter');
    expect([form.values, deepFocus().value]).to.deep.equal([amounts('2', '1'), '2']);
  });

  it('draw no field of another row again', async () => {
    const form = await mountForm([rows('', amount)], { values: amounts('1', '2', '3') });
    const others = [2, 3].map((number) => named(row(form, number), 'amount'));
    const redrawn = [];
    for (const field of others) field.addController({ hostUpdated: () => redrawn.push(field.value) });
    await click(button(form, 'Remove Row 1'));
    await form.settled();
    await press(form, 'Add');
    expect(others.map((field, at) => row(form, at + 1).contains(field))).to.deep.equal([true, true]);
    expect([form.values, redrawn]).to.deep.equal([amounts('2', '3', ''), []]);
  });

  it('give the focus to a look that downloads with the first row', async () => {
    const form = await mountForm([rows('MinRows = 0', dropdown('kind', ['a', 'b'], 'Appearance = "List"'))]);
    await press(form, 'Add');
    expect(deepFocus().role).to.equal('radio');
    await press(form, 'Add');
    await pressKey(form, 'ArrowDown');
    expect(form.values).to.deep.equal({ 'items[0].kind': 'a', 'items[1].kind': 'b' });
  });

  it("show Validate's messages at their row, and at the list", async () => {
    const after = `function ASSISTANT.Validate(input)
      return { items = #input.items.Rows < 2 and "Two at least" or { [2] = { amount = "Too much" } } }
    end`;
    const form = await mountForm([rows('', amount)], { after });
    await press(form, 'Go');
    expect(deepFocus().textContent).to.equal('Two at least');
    await press(form, 'Add');
    await press(form, 'Go');
    expect(deepFocus() === control(row(form, 2), 'amount')).to.equal(true);
    expect(deepAll(form, '#error, [part~=error]').map(({ textContent }) => textContent)).to.deep.equal(['Too much']);
  });
});

describe('steps', () => {
  const step = (name, props = '') =>
    c('LAYOUT_ACCORDION_SECTION', `HeaderText = "${name}", ${props}`, textField(name, 'Required = true'));
  const WIZARD = [
    c('LAYOUT_ACCORDION', 'Appearance = "Steps"', step('a'), step('b', 'ShowWhen = { a = "guest" }'), step('c')),
  ];
  const shown = (form) => ['a', 'b', 'c'].filter((name) => named(form, name).checkVisibility()).join('');

  it('go on with Ctrl+Enter, say their name and number, and submit only at the end', async () => {
    const form = await mountForm(WIZARD);
    const prompts = listen(form, 'prompt-ready');
    await press(form, 'Next');
    expect([shown(form), deepFocus() === control(form, 'a'), part(form, 'submit')]).to.deep.equal(['a', true, null]);
    await sendKeys({ type: 'staff' });
    await pressWithControl('Enter');
    await form.settled();
    expect([deepFocus().innerText, prompts.length]).to.deep.equal(['Step 2 of 2\nc', 0]);
    await expectAccessible(form);
    await pressKey(form, 'Tab');
    await sendKeys({ type: 'goal' });
    await pressWithControl('Enter');
    await form.settled();
    expect(prompts.map(({ detail }) => detail.values)).to.deep.equal([{ a: 'staff', b: '', c: 'goal' }]);
  });

  it('open at a fault, go back unchecked, and are all in a printout', async () => {
    const form = await mountForm(WIZARD, { values: { a: 'guest', b: 'host' } });
    expect([await form.submit(), await form.settled().then(() => shown(form))]).to.deep.equal([null, 'c']);
    await press(form, 'Back');
    expect(shown(form)).to.equal('b');
    await click(deep(part(form, 'steps').shadowRoot, 'button'));
    await form.settled();
    expect(shown(form)).to.equal('a');
    if (navigator.userAgent.includes('Firefox')) return;
    await emulateMedia({ media: 'print' });
    const printed = shown(form);
    await emulateMedia({ media: 'screen' });
    expect(printed).to.equal('abc');
  });
});
