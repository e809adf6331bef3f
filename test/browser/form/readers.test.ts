import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { carry, file, part, pick, shown } from '../../support/files.js';
import { component as c, textField } from '../../support/lua-source.js';
import { mountForm, named, press } from '../../support/mount-form.js';
import { click, deep, deepFocus, listen } from '../../support/mount.js';

const fileReader = (name, more = '') => c('FILE_CONTENT_READER', `Name = "${name}", UserPrompt = "File.", ${more}`);

describe('a file reader in a form', () => {
  it('has a label, and takes the same file again as an edit', async () => {
    const count = 'OnChanged = function(input) return { state = { runs = { Value = input.runs.Value .. "x" } } } end';
    const form = await mountForm([fileReader('f', `Label = "Report", Required = true, ${count}`), textField('runs')]);
    expect(shown(form, 'heading')).to.deep.equal(['Report *']);
    for (const runs of ['x', 'xx']) {
      await pick(named(form, 'f'), file('a.txt'));
      await form.settled();
      expect(form.values.runs).to.equal(runs);
    }
  });

  it('takes a file that is dropped anywhere, while no other reader shows', async () => {
    const form = await mountForm([textField('a'), fileReader('f'), fileReader('g', 'ShowWhen = { a = "both" }')]);
    const drop = async (name) => {
      const isTaken = carry(named(form, 'a'), 'drop', file(name));
      await form.settled();
      return [isTaken, form.values.f, form.values.g];
    };
    expect(await drop('one.txt')).to.deep.equal([true, 'text of one.txt', '']);
    await form.fill({ a: 'both' });
    expect(await drop('two.txt')).to.deep.equal([false, 'text of one.txt', '']);
  });

  it('takes no drop while another step shows', async () => {
    const step = (name, child) => c('LAYOUT_ACCORDION_SECTION', `Name = "${name}Step", HeaderText = "${name}"`, child);
    const steps = [step('f', fileReader('f')), step('g', c('FILE_ATTACHMENTS', 'Name = "g"'))];
    const form = await mountForm([c('LAYOUT_ACCORDION', 'Name = "steps", Appearance = "Steps"', ...steps)]);
    carry(part(form, 'title'), 'drop', file('one.txt'));
    await form.settled();
    expect(form.values).to.deep.equal({ f: 'text of one.txt', g: [] });
  });
});

describe('a web reader in a form', () => {
  const components = [c('WEB_CONTENT_READER', 'Name = "page", UserPrompt = "Page.", Preselect = true')];
  const pageFetcher = async (url) =>
    new Response(`<p>Of ${new URL(url).host}`, { headers: { 'Content-Type': 'text/html' } });
  const sent = async (form) => (await form.submit())?.values.page;

  async function typeAddress(form, address) {
    await click(part(form, 'url'));
    part(form, 'url').select();
    await sendKeys(address ? { type: address } : { press: 'Backspace' });
  }

  async function flip(form) {
    await click(deep(named(form, 'page'), 'button'));
    await form.settled();
  }

  it('blocks a submit until the typed address is fetched or cleared', async () => {
    const form = await mountForm(components, { pageFetcher });
    await typeAddress(form, 'a.example');
    await press(form, 'Go');
    expect(shown(form, 'error')).to.deep.equal(['Fetch this page, or clear the address.']);
    expect(deepFocus() === part(form, 'url')).to.equal(true);
    await sendKeys({ press: 'Enter' });
    expect(await sent(form)).to.equal('Of a.example');
    await typeAddress(form, 'b.example');
    expect(await sent(form)).to.equal(undefined);
    await typeAddress(form, '');
    expect(await sent(form)).to.equal('Of a.example');
  });

  it('sends nothing while it is switched off, and has its page again when it is switched on', async () => {
    const form = await mountForm(components, { pageFetcher });
    await typeAddress(form, 'a.example');
    await press(form, 'Fetch');
    const changes = listen(form, 'values-change');
    await flip(form);
    expect([await sent(form), changes.length]).to.deep.equal(['', 1]);
    await flip(form);
    expect([await sent(form), shown(form, 'content')[0].split(' ')[0]]).to.deep.equal(['Of a.example', 'a.example']);
  });

  it('keeps a typed address through a reload, in the state and in the undo of a reset', async () => {
    const form = await mountForm(components, { pageFetcher });
    await typeAddress(form, 'a.example');
    await form.reload();
    await press(form, 'Reset');
    expect([part(form, 'url').value, await sent(form)]).to.deep.equal(['', '']);
    await typeAddress(form, 'b.example');
    await press(form, 'Reset');
    await press(form, 'Undo');
    form.setState(JSON.parse(JSON.stringify(form.getState())));
    await form.reload();
    expect([part(form, 'url').value, await sent(form)]).to.deep.equal(['b.example', undefined]);
  });

  it('loses its address with its text, and knows a fetched address from a state', async () => {
    const form = await mountForm(components, { pageFetcher });
    await typeAddress(form, 'a.example');
    await press(form, 'Fetch');
    const state = form.getState();
    await form.fill({ page: '' });
    expect([await sent(form), part(form, 'url').value]).to.deep.equal(['', '']);
    form.setState(state);
    expect([await sent(form), part(form, 'url').value]).to.deep.equal(['Of a.example', 'a.example']);
  });

  it('keeps a typed address in the draft', async () => {
    const form = await mountForm(components, { pageFetcher, draftKey: 'page' });
    await typeAddress(form, 'a.example');
    dispatchEvent(new Event('pagehide'));
    const next = await mountForm(components, { pageFetcher, draftKey: 'page' });
    expect(part(next, 'url').value).to.equal('a.example');
    sessionStorage.clear();
  });
});
