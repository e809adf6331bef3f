import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { expectAccessible } from '../../support/axe.js';
import { actionButton, component as c, textField, toggle, updater } from '../../support/lua-source.js';
import { codes, control, mountForm, named, part, press, type } from '../../support/mount-form.js';
import { click, deep, deepAll, listen } from '../../support/mount.js';

const providers = ['a', 'b'].map((id) => ({ id, name: id }));
const profiles = ['p', 'q'].map((id) => ({ id, name: id, needToKnow: '', actions: '' }));

async function chord(modifier, key) {
  await sendKeys({ down: modifier });
  await sendKeys({ press: key });
  await sendKeys({ up: modifier });
}

describe('using a form', () => {
  it('submits on Ctrl+Enter, but not on Enter or while composing', async () => {
    const form = await mountForm([textField('a')]);
    const heard = listen(document, 'prompt-ready');
    await type(form, 'a', 'x\ny');
    const composing = { key: 'Enter', ctrlKey: true, isComposing: true, bubbles: true, composed: true };
    control(form, 'a').dispatchEvent(new KeyboardEvent('keydown', composing));
    await form.settled();
    await chord('Control', 'Enter');
    await form.settled();
    expect(heard.map(({ detail }) => detail.values)).to.deep.equal([{ a: 'x\ny' }]);
  });

  it('asks once for a double submit, and again for a later one', async () => {
    const form = await mountForm([textField('a')]);
    const heard = listen(form, 'prompt-ready');
    const [first, second] = await Promise.all([form.submit(), form.submit()]);
    expect(first).to.equal(second).and.equal(heard[0].detail);
    await press(form, 'Go');
    expect(heard).to.have.length(2);
  });

  it('tells of values once an edit is done, or on each key with IsImmediate', async () => {
    const form = await mountForm([
      textField('a'),
      textField('b', 'IsImmediate = true'),
      updater('set', 'a = { Value = "z" }'),
    ]);
    const heard = listen(form, 'values-change');
    form.values = { a: '0' };
    await type(form, 'a', '12');
    await type(form, 'b', '34');
    await press(form, 'set');
    await press(form, 'set');
    expect(heard.map(({ detail }) => Object.values(detail.values).join())).to.deep.equal([
      '012,',
      '012,3',
      '012,34',
      'z,34',
    ]);
  });

  it('lets both fields of one name work', async () => {
    const form = await mountForm([textField('a'), textField('a')]);
    await click(deepAll(form, 'textarea')[1]);
    await sendKeys({ type: 'second' });
    const { prompt, values } = await form.submit();
    expect([values, prompt.endsWith('second')]).to.deep.equal([{ a: '' }, true]);
  });

  it('shows that a callback failed, until one succeeds', async () => {
    const form = await mountForm([textField('a'), actionButton('bad', 'error("boom")'), actionButton('good', '')]);
    await type(form, 'a', 'mine');
    await press(form, 'bad');
    expect(deep(part(form, 'notice'), '[role=alert]').textContent).to.match(/“bad” failed[^]*boom/);
    await expectAccessible(form);
    await press(form, 'good');
    expect([part(form, 'notice'), form.values]).to.deep.equal([null, { a: 'mine' }]);
  });

  it('keeps what the user types while a callback runs, and submits after it', async () => {
    const body = 'require("sl" .. "ow") return { state = { a = { Value = "late" }, b = { Value = "late" } } }';
    const { 'plugin.lua': source } = (await mountForm([textField('a'), textField('b'), actionButton('run', body)]))
      .files;
    let finish;
    const slow = new Promise((resolve) => (finish = () => resolve(new Response(''))));
    const form = await mountForm([], {
      src: '/p/',
      fetch: async (url) => (url.endsWith('slow.lua') ? slow : new Response(source)),
    });
    await click(control(form, 'run'));
    await type(form, 'a', 'mine');
    const submitted = form.submit();
    finish();
    expect((await submitted).values).to.deep.equal({ a: 'mine', b: 'late' });
    expect(codes(form)).to.deep.equal(['ignored-update']);
  });

  it('disables a button without an action', async () => {
    const form = await mountForm([c('BUTTON', 'Name = "b", Text = "b"')]);
    expect(control(form, 'b').disabled).to.equal(true);
  });

  it('opens the section around what blocks it, and puts the focus there', async () => {
    const section = c('LAYOUT_ACCORDION_SECTION', 'HeaderText = "More"', c('PROVIDER_SELECTION', 'Name = "llm"'));
    const form = await mountForm([c('LAYOUT_ACCORDION', '', section)], { providers });
    await press(form, 'Go');
    expect(form.shadowRoot.activeElement?.name).to.equal('llm');
    expect(deep(named(form, 'llm'), '[role=alert]').checkVisibility()).to.equal(true);
    form.providerId = 'b';
    expect((await form.submit()).provider).to.equal(providers[1]);
  });

  it('offers profiles beside the submit button, unless the plugin places or forbids them', async () => {
    const places = async (...plugin) =>
      deepAll(await mountForm(plugin[0], { profiles, after: plugin[1] }), 'assistant-profile-selection')
        .filter((selection) => selection.checkVisibility())
        .map((selection) => selection.parentElement.id);
    expect(await places([])).to.deep.equal(['actions']);
    expect(await places([c('PROFILE_SELECTION')])).to.deep.equal(['components']);
    expect(await places([c('PROFILE_SELECTION')], 'ASSISTANT.AllowProfiles = false')).to.deep.equal([]);
  });

  it('resets values, props and the profile, and can undo that', async () => {
    const hint = 'OnChanged = function() return { state = { a = { Props = { HelperText = "hint" } } } } end';
    const form = await mountForm([textField('a', 'PrefillText = "p"'), toggle('on', hint)], {
      profiles,
      profileId: 'p',
    });
    const seen = () => [named(form, 'a').value, named(form, 'a').helperText, form.values.on, form.profileId];
    await type(form, 'a', 'x');
    await click(control(form, 'on'));
    form.profileId = 'q';
    await form.settled();
    await press(form, 'Reset');
    expect(seen()).to.deep.equal(['p', '', false, 'p']);
    await press(form, 'Undo');
    expect(seen()).to.deep.equal(['px', 'hint', true, 'q']);
  });

  it("is not affected by another form's runaway script", async () => {
    const runaway = await mountForm([textField('a'), actionButton('spin', 'while true do end')]);
    const other = await mountForm([textField('a'), updater('set', 'a = { Value = "fine" }')]);
    await click(control(runaway, 'spin'));
    await press(other, 'set');
    expect([other.values, named(runaway, 'spin').busy]).to.deep.equal([{ a: 'fine' }, true]);
  });
});
