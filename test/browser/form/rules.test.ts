import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { expectAccessible } from '../../support/axe.js';
import { component as c, dropdown, textField, toggle, updater } from '../../support/lua-source.js';
import { control, mountForm, named, part, press, type } from '../../support/mount-form.js';
import { click, deep, deepAll, deepFocus, listen, pressWithControl } from '../../support/mount.js';

const validate = (body) => `function ASSISTANT.Validate(input) ${body} end`;
const isShown = (form, name) => named(form, name).checkVisibility();
const textOf = (element) =>
  deepAll(element, '[part~=error]')
    .map(({ textContent }) => textContent.trim())
    .join('');
const errorOf = (form, name) => textOf(named(form, name));
const section = (name, props, ...children) =>
  c('LAYOUT_ACCORDION_SECTION', `Name = "${name}", HeaderText = "${name}", ${props}`, ...children);

async function leave(form) {
  await sendKeys({ press: 'Tab' });
  await form.settled();
}

function choose(field, text) {
  const transfer = new DataTransfer();
  transfer.items.add(new File([text], 'notes.txt'));
  Object.assign(deep(field, 'input[type=file]'), { files: transfer.files }).dispatchEvent(new Event('change'));
}

describe('a form with rules', () => {
  it('marks every faulty field, and opens and focuses the first', async () => {
    const form = await mountForm([
      c('LAYOUT_ACCORDION', 'Name = "all"', section('closed', '', textField('a', 'Required = true'))),
      toggle('agreed', 'Required = true'),
      dropdown('kind', ['', 'x'], 'Required = true'),
      dropdown('radio', ['', 'x'], 'Required = true, Appearance = "List"'),
      c('DATE_PICKER', 'Name = "day", Label = "Day", Required = true'),
      ...['FILE_CONTENT_READER', 'WEB_CONTENT_READER', 'FILE_ATTACHMENTS'].map((kind) =>
        c(kind, `Name = "${kind}", Required = true`),
      ),
    ]);
    const names = Object.keys(form.values);
    expect(names.filter((name) => errorOf(form, name))).to.deep.equal([]);
    await press(form, 'Go');
    expect(names.filter((name) => !errorOf(form, name))).to.deep.equal([]);
    expect(deepFocus() === control(form, 'a')).to.equal(true);
    expect(form.shadowRoot.querySelector('[aria-live]').textContent).to.contain('8');
    await expectAccessible(form);
    await sendKeys({ type: 'x' });
    await form.settled();
    expect(errorOf(form, 'a')).to.equal('');
    form.reset();
    await form.settled();
    expect(names.filter((name) => errorOf(form, name))).to.deep.equal([]);
  });

  it('tells of a fault when the user leaves the field, in the language of the form', async () => {
    const form = await mountForm([textField('n', 'InputType = "Number", Max = 1500')], { lang: 'de' });
    await type(form, 'n', '1.500,5');
    expect(errorOf(form, 'n')).to.equal('');
    await leave(form);
    expect(errorOf(form, 'n')).to.match(/öchstens.*1\.500/);
  });

  it('hides any kind of component, whatever its own look', async () => {
    const when = 'ShowWhen = { on = true }';
    const form = await mountForm([
      toggle('on'),
      textField('a', `${when}, Class = "d-flex"`),
      c('TEXT', `Content = "Text", ${when}, Style = "display: block !important"`),
      c('LAYOUT_GRID', 'Name = "grid"', c('LAYOUT_ITEM', `Name = "item", ${when}`)),
      c('LAYOUT_ACCORDION', 'Name = "all"', section('part', when)),
      c('BUTTON_GROUP', 'Name = "group"', c('BUTTON', `Name = "b", Text = "b", Action = function() end, ${when}`)),
    ]);
    const hidden = deepAll(form, '[part~=component][hidden]');
    expect(hidden.map((element) => element.checkVisibility())).to.deep.equal(Array(5).fill(false));
    await click(control(form, 'on'));
    await form.settled();
    expect(hidden.map((element) => element.checkVisibility())).to.deep.equal(Array(5).fill(true));
  });

  it("keeps Validate's messages up to date while the user mends another field", async () => {
    const after = validate(`local a = input.a.Value
      if #a < 2 then return { b = "<b>" .. #a .. "</b>", "Form " .. #a } end`);
    const form = await mountForm([textField('a'), textField('b')], { after });
    const messages = () => [errorOf(form, 'b'), part(form, 'notice')?.querySelector('p').textContent.trim()];
    await press(form, 'Go');
    expect(messages()).to.deep.equal(['<b>0</b>', 'Form 0']);
    await type(form, 'a', 'x');
    await leave(form);
    expect(messages()).to.deep.equal(['<b>1</b>', 'Form 1']);
    await type(form, 'a', 'x');
    await leave(form);
    expect(messages()).to.deep.equal(['', undefined]);
  });

  it("keeps Validate's messages up to date when the page sets other fields, with one run", async () => {
    const after = `local runs = 0\n${validate(`runs = runs + 1
      if input.a.Value ~= "right" then return { c = "Run " .. runs } end`)}`;
    const form = await mountForm([textField('a'), textField('b'), textField('c')], { after });
    await press(form, 'Go');
    form.values = { a: 'wrong', b: 'other' };
    await form.settled();
    expect(errorOf(form, 'c')).to.equal('Run 2');
    form.values = { a: 'right' };
    await form.settled();
    expect(errorOf(form, 'c')).to.equal('');
  });

  it('tells the user when Validate is stopped', async () => {
    const form = await mountForm([textField('a')], { after: validate('while true do end') });
    form.scriptTimeout = 100;
    expect(await form.submit()).to.equal(null);
    await form.settled();
    expect(part(form, 'notice').textContent).to.match(/check/i);
  });

  it('waits for a reader and its OnChanged, which fills a required text', async () => {
    const copy = 'function(input) return { state = { text = { Value = input.file.Value } } } end';
    const form = await mountForm([
      c('FILE_CONTENT_READER', `Name = "file", OnChanged = ${copy}`),
      textField('text', 'Required = true'),
    ]);
    await press(form, 'Go');
    choose(named(form, 'file'), 'From the file');
    expect((await form.submit()).values.text).to.equal('From the file');
    await form.settled();
    expect(errorOf(form, 'text')).to.equal('');
  });

  it('keeps the entry and the focus when other hostData arrives', async () => {
    const form = await mountForm([textField('a'), textField('b', 'Hidden = not HOST')]);
    await type(form, 'a', 'mi');
    form.hostData = { user: 'Kim' };
    await form.settled();
    await sendKeys({ type: 'ne' });
    expect([form.values.a, isShown(form, 'b')]).to.deep.equal(['mine', true]);
  });

  it('takes no click or key while it is disabled, and leaves a disabled field so afterwards', async () => {
    const form = await mountForm([
      textField('a'),
      textField('b', 'Disabled = true'),
      updater('set', 'a = { Value = "z" }'),
    ]);
    const heard = listen(form, 'prompt-ready', 'values-change');
    form.disabled = true;
    await form.settled();
    await type(form, 'a', 'x');
    await pressWithControl('Enter');
    for (const text of ['set', 'Go']) await press(form, text);
    expect([heard.length, form.values.a]).to.deep.equal([0, '']);
    form.disabled = false;
    await form.settled();
    expect(['a', 'b'].map((name) => named(form, name).disabled)).to.deep.equal([false, true]);
  });
});
