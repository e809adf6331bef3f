import { expect } from 'chai';
import { component as c, dropdown, items, pluginFiles, textField, toggle, updater } from '../../support/lua-source.js';
import { codes, control, mountForm, named, part, press, type } from '../../support/mount-form.js';
import { deep, listen } from '../../support/mount.js';

const KEY = 'assistant-form:k';

async function reloadAs(form, files) {
  form.files = files;
  await form.reload();
}

/** What a page reload does: the form goes, and a new one comes. */
function revisit(form, components, properties) {
  dispatchEvent(new Event('pagehide'));
  form.parentElement.hidden = true;
  return mountForm(components, { draftKey: 'k', ...properties });
}

describe('entries', () => {
  it('survive a move with the Lua state, and a removal without it', async () => {
    const count = updater('count', 'n = { Value = (function() clicks = (clicks or 0) + 1 return clicks .. "" end)() }');
    const form = await mountForm([textField('a'), textField('n'), count]);
    const stage = form.parentElement;
    await type(form, 'a', 'mine');
    await press(form, 'count');
    stage.prepend(form);
    await press(form, 'count');
    expect(form.values).to.deep.equal({ a: 'mine', n: '2' });
    form.remove();
    await new Promise((wake) => setTimeout(wake, 20));
    stage.append(form);
    await press(form, 'count');
    expect(form.values).to.deep.equal({ a: 'mine', n: '1' });
  });

  it('survive a reload where they still fit, and come back with their field', async () => {
    const first = [
      textField('a'),
      textField('gone'),
      textField('same', 'PrefillText = "1"'),
      textField('t'),
      dropdown('d', ['x', 'y']),
    ];
    const form = await mountForm(first, { values: { gone: 'g', t: 'text', d: 'y' } });
    await type(form, 'a', 'mine');
    await reloadAs(
      form,
      pluginFiles([textField('a'), textField('same', 'PrefillText = "2"'), toggle('t'), dropdown('d', ['z'])]),
    );
    expect(form.values).to.deep.equal({ a: 'mine', same: '2', t: false, d: 'z' });
    expect(form.shadowRoot.activeElement?.name).to.equal('a');
    await reloadAs(form, pluginFiles(first));
    expect(form.values.gone).to.equal('g');
  });

  it('survive a failed reload', async () => {
    let source = pluginFiles([textField('a')])['plugin.lua'];
    const form = await mountForm([], { src: '/p/', fetch: async () => new Response(source) });
    await type(form, 'a', 'mine');
    const good = source;
    source = 'not Lua';
    await form.reload();
    expect([form.status, form.values, await form.submit()]).to.deep.equal(['error', { a: 'mine' }, null]);
    expect(part(form, 'error').textContent).to.include('Your entries are kept.');
    source = good;
    await press(form, 'Try again');
    expect(control(form, 'a').value).to.equal('mine');
  });

  it('stay out of another plugin that loads at the second try', async () => {
    const form = await mountForm([textField('a')]);
    await type(form, 'a', 'mine');
    const replies = [new Response('', { status: 503 }), new Response(form.files['plugin.lua'])];
    Object.assign(form, { files: undefined, src: '/other/', fetch: async () => replies.shift() });
    await form.settled();
    await press(form, 'Try again');
    expect(form.values).to.deep.equal({ a: '' });
  });

  it('go to a new version of the plugin, but not to another plugin', async () => {
    const form = await mountForm([textField('a')], { after: 'ID = "one"' });
    await type(form, 'a', 'mine');
    for (const [after, expected] of [
      ['ID = "one" VERSION = "2"', 'mine'],
      ['ID = "two"', ''],
    ]) {
      form.files = pluginFiles([textField('a')], after);
      await form.settled();
      expect(form.values.a).to.equal(expected);
    }
  });
});

describe('one form for many records', () => {
  beforeEach(() => sessionStorage.clear());

  it('takes values and a key in one tick as one change, also with reads between them', async () => {
    const form = await mountForm([textField('a'), textField('b')], { draftKey: 'k' });
    await type(form, 'a', 'mine');
    form.values = { a: 'next', nope: '' };
    expect([form.values.a, form.status, codes(form)]).to.deep.equal(['next', 'ready', ['unknown-name']]);
    void form.settled();
    form.draftKey = 'other';
    await form.settled();
    expect([control(form, 'a').value, codes(form)]).to.deep.equal(['next', ['unknown-name']]);
    form.draftKey = 'k';
    await form.settled();
    expect(control(form, 'a').value).to.equal('mine');
  });

  it('lets a listener overrule the user with values that it has seen before', async () => {
    const form = await mountForm([textField('a', 'IsImmediate = true')]);
    form.addEventListener('values-change', ({ detail }) => (form.values = { a: detail.values.a.replace(/\D/g, '') }));
    await type(form, 'a', '1x2y');
    expect(control(form, 'a').value).to.equal('12');
  });

  it('keeps later typing when a copy of its values comes back late', async () => {
    const form = await mountForm([textField('a', 'IsImmediate = true'), textField('b')]);
    const heard = listen(form, 'values-change');
    await type(form, 'a', 'abc');
    for (const { detail } of heard.slice(0, 2)) form.values = structuredClone(detail.values);
    await form.settled();
    expect(control(form, 'a').value).to.equal('abc');
  });

  it('gives one prompt for a double click', async () => {
    const form = await mountForm([textField('a')]);
    const heard = listen(form, 'prompt-ready');
    for (const detail of [1, 2]) {
      part(form, 'submit').dispatchEvent(new MouseEvent('click', { detail }));
      await form.settled();
    }
    expect(heard).to.have.length(1);
  });
});

describe('a draft', () => {
  const { setItem, getItem } = Storage.prototype;
  beforeEach(() => sessionStorage.clear());
  afterEach(() => void Object.assign(Storage.prototype, { setItem, getItem }));

  it("keeps the user's entries and what callbacks offered, but not the host's values", async () => {
    const load = updater('load', `city = { Value = "ulm", Props = { Items = { ${items('ulm')} } } }`);
    const components = [textField('a'), textField('ticket'), dropdown('city', ['none']), load];
    const form = await mountForm(components, { draftKey: 'k', values: { a: 'Re: ', ticket: '1' } });
    await press(form, 'load');
    await type(form, 'a', 'mine');
    const next = await revisit(form, components, { values: { a: 'Re: ', ticket: '2' } });
    expect(next.values).to.deep.equal({ a: 'Re: mine', ticket: '2', city: 'ulm' });
    expect(named(next, 'city').items).to.deep.equal([{ value: 'ulm', display: 'ULM' }]);
    next.reset();
    expect(sessionStorage.length).to.equal(0);
  });

  // Never change this text: it is what the first release stored.
  it('of version 1 opens whole', async () => {
    sessionStorage.setItem(
      KEY,
      `{"version":1,"providerId":"b","profileId":"p","entries":[{"name":"a","occurrence":0,"value":"one"},
      {"name":"a","occurrence":1,"value":"two"},{"name":"on","occurrence":0,"value":true},
      {"name":"due","occurrence":0,"value":"30.02."},
      {"name":"to","occurrence":0,"value":["n","x"],"props":{"Items":[{"Value":"n","Display":"New"}]}},
      {"name":"files","occurrence":0,"value":["a.txt","b.png"],"attachments":[
      {"kind":"document","name":"a.txt","text":"Body"},{"kind":"image","name":"b.png","url":"data:,"}]}]}`,
    );
    const others = [c('DATE_PICKER', 'Name = "due", Label = "Due"'), c('FILE_ATTACHMENTS', 'Name = "files"')];
    const components = [
      textField('a'),
      textField('a'),
      toggle('on'),
      dropdown('to', ['x'], 'IsMultiselect = true'),
      ...others,
    ];
    const form = await mountForm(components, { draftKey: 'k' });
    expect([form.providerId, form.profileId, named(form, 'due').value]).to.deep.equal(['b', 'p', '30.02.']);
    form.values = { due: '2026-02-03' };
    const { values, prompt, attachments } = await form.submit();
    expect(values).to.deep.equal({ a: 'one', on: true, to: ['n', 'x'], due: '2026-02-03', files: ['a.txt', 'b.png'] });
    expect([prompt.includes('two'), attachments[0].text, attachments[1].url]).to.deep.equal([true, 'Body', 'data:,']);
  });

  it("keeps the name of a reader's file, and what is missing from it", async () => {
    const source = { name: 'plan.docx', notices: [{ code: 'embedded', detail: 'chart.bin' }] };
    sessionStorage.setItem(
      KEY,
      JSON.stringify({ version: 1, entries: [{ name: 'doc', occurrence: 0, value: 'Body', source }] }),
    );
    const components = [c('FILE_CONTENT_READER', 'Name = "doc"')];
    const shown = (form) => named(form, 'doc').shadowRoot.textContent;
    const form = await mountForm(components, { draftKey: 'k' });
    expect(shown(form)).to.include('plan.docx').and.include('chart.bin');
    const picked = new DataTransfer();
    picked.items.add(new File(['Other'], 'notes.txt'));
    Object.assign(deep(form, 'input[type=file]'), { files: picked.files }).dispatchEvent(new Event('change'));
    await form.settled();
    expect(shown(await revisit(form, components)))
      .to.include('notes.txt')
      .and.not.include('chart.bin');
  });

  it('belongs to its key', async () => {
    const form = await mountForm([textField('a')], { draftKey: 'k' });
    await type(form, 'a', 'first');
    for (const [key, expected] of [
      ['other', ''],
      ['k', 'first'],
    ]) {
      form.draftKey = key;
      await form.settled();
      expect(control(form, 'a').value).to.equal(expected);
    }
  });

  for (const stored of ['{', 'null', '{"version":3,"entries":[]}', '{"version":1,"entries":[7]}'])
    it(`that reads ${stored} costs only a warning`, async () => {
      sessionStorage.setItem(KEY, stored);
      const form = await mountForm([textField('a')], { draftKey: 'k' });
      expect([form.status, codes(form)]).to.deep.equal(['ready', ['draft-storage']]);
    });

  it('leaves out what is too large for the storage, and says so', async () => {
    const components = [
      textField('a'),
      c('FILE_CONTENT_READER', 'Name = "big", UserPrompt = "x"'),
      updater('fill', 'big = { Value = string.rep("x", 12e6) }'),
    ];
    const form = await mountForm(components, { draftKey: 'k' });
    await press(form, 'fill');
    await type(form, 'a', 'mine');
    expect((await revisit(form, components)).values).to.deep.equal({ a: 'mine', big: '' });
    expect(form.diagnostics.at(-1).message).to.include('"big"');
  });

  it('in blocked storage never breaks the form', async () => {
    Storage.prototype.getItem = Storage.prototype.setItem = () => {
      throw new DOMException('Denied', 'SecurityError');
    };
    const form = await mountForm([textField('a')], { draftKey: 'k' });
    await type(form, 'a', 'mine');
    dispatchEvent(new Event('pagehide'));
    expect((await form.submit()).values).to.deep.equal({ a: 'mine' });
    expect(codes(form)).to.include('draft-storage');
  });
});
