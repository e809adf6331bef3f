import { expect } from 'chai';
import { file, shown, startPicking } from '../../support/files.js';
import { actionButton, component as c, textField } from '../../support/lua-source.js';
import { codes, control, mountForm, named, part, press, type } from '../../support/mount-form.js';
import { click, deep, listen, until } from '../../support/mount.js';

const DOC = c('FILE_CONTENT_READER', 'Name = "doc", UserPrompt = "Text."');
const FILES = c('FILE_ATTACHMENTS', 'Name = "files"');

/** Picks a file, and gives the function that lets it be read. */
async function beginReading(form, field, picked) {
  const { promise, resolve } = Promise.withResolvers();
  form.readers = [() => promise];
  await form.updateComplete;
  startPicking(named(form, field), picked);
  await until(() => shown(named(form, field), 'progress').length > 0);
  return () => (resolve(), form.settled());
}

describe('a record', () => {
  beforeEach(() => sessionStorage.clear());

  it('shows a read that is still under way when it comes back, and gets its file', async () => {
    const form = await mountForm([FILES], { draftKey: 'x' });
    const finish = await beginReading(form, 'files', file('a.txt'));
    form.draftKey = 'y';
    await form.settled();
    expect(shown(named(form, 'files'), 'progress')).to.deep.equal([]);
    form.draftKey = 'x';
    await until(() => shown(named(form, 'files'), 'progress').length > 0);
    await finish();
    expect([form.values.files, shown(named(form, 'files'), 'content').length]).to.deep.equal([['a.txt'], 1]);
  });

  it('holds a submit back whose file cannot be read, and says which file is still there', async () => {
    const form = await mountForm([DOC]);
    await (
      await beginReading(form, 'doc', file('old.txt'))
    )();
    const finish = await beginReading(form, 'doc', file('new.txt', ''));
    const submission = form.submit();
    await finish();
    expect(await submission).to.equal(null);
    expect(shown(named(form, 'doc'), 'error')).to.deep.equal([
      'new.txt holds no text. The field still holds: old.txt.',
    ]);
    expect(form.shadowRoot.activeElement).to.equal(named(form, 'doc'));
    expect((await form.submit()).values.doc).to.equal('text of old.txt');
  });

  it('marks a file that its draft cannot hold, and names it after a reload until that is dismissed', async () => {
    const properties = { draftKey: 'k', readers: [() => 'lorem '.repeat(2e6)] };
    const form = await mountForm([FILES], properties);
    startPicking(named(form, 'files'), file('big.txt'));
    await form.settled();
    expect(shown(named(form, 'files'), 'notice').join()).to.include('no room for big.txt');
    form.remove();
    const next = await mountForm([FILES], properties);
    expect(shown(named(next, 'files'), 'notice').join()).to.include('Not attached: big.txt');
    await click(deep(next, '[part=dismiss]'));
    await next.settled();
    expect([shown(named(next, 'files'), 'notice'), JSON.stringify(next.getState()).includes('big')]).to.deep.equal([
      [],
      false,
    ]);
  });

  it('takes a state and values to fill in before its plugin has loaded', async () => {
    const components = [textField('a'), textField('b')];
    const form = await mountForm(components);
    await type(form, 'a', 'mine');
    const next = Object.assign(document.createElement('assistant-form'), { files: form.files });
    const heard = listen(next, 'values-change');
    next.setState(form.getState());
    const filled = next.fill({ b: 'filled' });
    form.replaceWith(next);
    await filled;
    expect(['a', 'b'].map((name) => control(next, name).value)).to.deep.equal(['mine', 'filled']);
    expect(heard.map(({ detail }) => detail.values)).to.deep.equal([{ a: 'mine', b: 'filled' }]);
  });
});

describe('a script', () => {
  it('is not charged for the time in the back/forward cache', async () => {
    const form = await mountForm([actionButton('slow', 'for i = 1, 2e7 do end')]);
    form.scriptTimeout = 1;
    dispatchEvent(new PageTransitionEvent('pagehide', { persisted: true }));
    await press(form, 'slow').finally(() => dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true })));
    expect([codes(form), part(form, 'notice')]).to.deep.equal([[], null]);
    await press(form, 'slow');
    expect(codes(form)).to.deep.equal(['script-timeout']);
  });
});
