import '../../../src/index.js';
import { emulateMedia, sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { html } from 'lit';
import { component, textField, toggle, updater } from '../../support/lua-source.js';
import { control, mountForm, named, press, type } from '../../support/mount-form.js';
import { click, deep, deepFocus, listen, mount, pressWithControl, rendered, until } from '../../support/mount.js';

const section = (props, ...children) =>
  component(
    'LAYOUT_ACCORDION',
    '',
    component('LAYOUT_ACCORDION_SECTION', `Name = "more", HeaderText = "More", ${props}`, ...children),
  );

describe('as with native controls', () => {
  it('Ctrl+Z brings back a text that a button has replaced, after undoing later typing', async () => {
    const form = await mountForm([textField('note'), updater('template', 'note = { Value = "Dear" }')]);
    await type(form, 'note', 'mine');
    await press(form, 'template');
    await type(form, 'note', 's');
    const texts = [];
    for (const key of 'zzy') {
      await pressWithControl(key);
      texts.push(form.values.note);
    }
    expect([texts, control(form, 'note').value]).to.deep.equal([['Dear', 'mine', 'Dear'], 'Dear']);
  });

  it('Ctrl+Z brings back a date that a button has replaced', async () => {
    const picker = component('DATE_PICKER', 'Name = "day", Label = "Day"');
    const form = await mountForm([picker, updater('later', 'day = { Value = "2030-01-01" }')]);
    await type(form, 'day', '2026-04-03');
    await press(form, 'later');
    await click(control(form, 'day'));
    await pressWithControl('z');
    expect([form.values.day, control(form, 'day').value]).to.deep.equal(['2026-04-03', '2026-04-03']);
  });

  it("Ctrl+Z never brings back another record's text", async () => {
    const form = await mountForm([textField('note')], { draftKey: 'undo-1', values: { note: 'first' } });
    Object.assign(form, { draftKey: 'undo-2', values: { note: 'second' } });
    await form.settled();
    await click(control(form, 'note'));
    await pressWithControl('z');
    expect(form.values.note).to.equal('second');
  });

  it('the focus goes to the header of a section that closes over it', async () => {
    const closing = updater('done', 'more = { Props = { IsExpanded = false } }');
    const form = await mountForm([section('IsExpanded = true', closing), textField('next')]);
    await press(form, 'done');
    await until(() => deepFocus().textContent.trim() === 'More');
  });

  for (const property of ['hidden', 'disabled'])
    it(`the focus moves on from a field that becomes ${property}`, async () => {
      const form = await mountForm(['a', 'b', 'c'].map((name) => textField(name)));
      await click(control(form, 'b'));
      named(form, 'b')[property] = true;
      await until(() => deepFocus() === control(form, 'c'));
    });

  it('the focus moves on from a field that it has reached from within the form', async () => {
    const hiding = toggle('b', 'OnChanged = function() return { state = { b = { Props = { Hidden = true } } } } end');
    const form = await mountForm([textField('a'), hiding, textField('c')]);
    await click(control(form, 'a'));
    await sendKeys({ press: 'Tab' });
    await sendKeys({ type: ' ' });
    await until(() => deepFocus() === control(form, 'c'));
  });

  for (const property of ['hidden', 'disabled'])
    it(`the focus moves on from the open panel of a picker that becomes ${property}`, async () => {
      const form = await mountForm([component('DATE_PICKER', 'Name = "day", Label = "Day"'), textField('next')]);
      const opener = control(form, 'day').getRootNode().querySelector('button');
      await click(opener);
      await form.settled();
      await until(() => deepFocus() !== opener);
      named(form, 'day')[property] = true;
      await until(() => deepFocus() === control(form, 'next'));
    });

  it("a closed section takes no room, and opens for the browser's search", async () => {
    const form = await mountForm([section('', textField('inside'))]);
    const content = deep(form, '[part=content]');
    expect([content.hidden, content.offsetHeight]).to.deep.equal(['until-found', 0]);
    content.dispatchEvent(new Event('beforematch'));
    await form.settled();
    expect(control(form, 'inside').checkVisibility()).to.equal(true);
  });

  it('a printout has the whole text, also of one that is folded on the screen', async function () {
    if (navigator.userAgent.includes('Firefox')) this.skip();
    const text = `${'word '.repeat(21_000)}end`;
    const field = await mount(html`<assistant-text-area is-single-line .value=${text}></assistant-text-area>`);
    await emulateMedia({ media: 'print' });
    dispatchEvent(new Event('beforeprint'));
    const printed = [deep(field, '.printout').innerText === text, deep(field, 'input').checkVisibility()];
    dispatchEvent(new Event('afterprint'));
    await emulateMedia({ media: 'screen' });
    expect([printed, deep(field, '.printout')]).to.deep.equal([[true, false], undefined]);
  });

  it('Enter submits a form without a button only if that has one text input', async () => {
    const form = await mount(html`<form><assistant-date-picker></assistant-date-picker><input /></form>`);
    form.onsubmit = () => false;
    const heard = listen(form, 'submit');
    for (const count of [0, 1]) {
      form.firstElementChild.focus();
      await sendKeys({ press: 'Enter' });
      await new Promise((next) => setTimeout(next));
      expect(heard).to.have.length(count);
      form.querySelector('input')?.remove();
    }
  });
});

describe("Material's ripple and focus ring", () => {
  for (const tag of ['assistant-button', 'assistant-switch', 'assistant-layout-accordion-section'])
    it(`come to ${tag} when it is first used`, async () => {
      const box = await mount(html`<div><input />${document.createElement(tag)}</div>`);
      expect(deep(box, 'afmd-ripple')).to.equal(undefined);
      box.firstElementChild.focus();
      await sendKeys({ press: 'Tab' });
      await until(() => deep(box, 'afmd-focus-ring[visible]'));
      expect(getComputedStyle(deepFocus()).outlineStyle).to.equal('none');
      await sendKeys({ press: ' ' });
      await rendered(box);
      expect(deep(box, '.surface').getAnimations({ subtree: true })).not.to.have.length(0);
    });
});
