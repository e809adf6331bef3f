import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { html } from 'lit';
import '../../../src/elements/file-content-reader/index.js';
import { expectAccessible } from '../../support/axe.js';
import { fieldContract } from '../../support/field-contract.js';
import { carry, file, fixtureFile, part, pick, shown, startPicking } from '../../support/files.js';
import { click, deep, deepFocus, listen, mount, rendered, until } from '../../support/mount.js';
import { pdf, textAt } from '../../support/pdf.mjs';

const reader = (properties = {}) =>
  mount(Object.assign(document.createElement('assistant-file-content-reader'), properties));

fieldContract('assistant-file-content-reader', {
  initial: '',
  entered: 'new',
  enter: (field) => pick(field, file('a.txt', 'new')),
});

describe('assistant-file-content-reader', () => {
  it('opens the picker by mouse and by keyboard', async () => {
    const field = await reader();
    let opened = 0;
    deep(field, 'input').addEventListener('click', (event) => event.preventDefault(opened++));
    await click(part(field, 'control'));
    await sendKeys({ press: 'Enter' });
    expect(opened).to.equal(2);
  });

  it('reads each family of formats in a worker', async () => {
    const field = await reader();
    const japanese = pdf(['BT /Japanese 10 Tf 50 700 Td <93fa967b8cea> Tj ET']);
    for (const [source, text] of [
      [await fixtureFile('report.pdf'), '## Page 2'],
      [await fixtureFile('report.docx'), '**240 seats**'],
      [await fixtureFile('figures.ods'), '| Stühle | 2026-03-04 |'],
      [await fixtureFile('report.doc'), '**240 seats**'],
      [file('a.eml', 'Subject: Plan\nContent-Type: text/html\n\n<h1>Title</h1>'), 'Subject: Plan\n\n# Title'],
      [file('page.html', '<h1>Title</h1><p>Text'), '# Title\n\nText'],
      [file('japanese.pdf', japanese), '日本語'],
    ]) {
      await pick(field, source);
      expect(field.value, shown(field, 'error').join()).to.include(text);
    }
    const loaded = performance.getEntriesByType('resource').map(({ name }) => name);
    expect(loaded.filter((name) => name.includes('generated/') && name.endsWith('-reader.js'))).to.deep.equal([]);
  });

  it('shows the name, the length and a preview, all as text', async () => {
    const field = await reader();
    await pick(field, file('<b>.txt', `Start <img src=x> ${'a'.repeat(12_000)}`));
    expect(shown(field, 'content')[0])
      .to.include('<b>.txt 12,018 characters · Tokens (estimate): ')
      .and.include('ends after 10,000');
    await click(deep(field, 'summary'));
    expect(deep(field, 'pre').checkVisibility()).to.equal(true);
    expect(deep(field, 'pre').textContent).to.match(/^Start <img src=x> a/);
    expect(deep(field, '[role=status]').textContent).to.equal('<b>.txt was read.');
    await expectAccessible(field);
  });

  it('names an unreadable file and the cause, in German too, and keeps the earlier one', async () => {
    const field = await reader();
    await pick(field, file('good.txt', 'kept'));
    await pick(field, await fixtureFile('locked.pdf'));
    expect(shown(field, 'error')[0]).to.match(/^locked\.pdf .* password/);
    expect([field.value, shown(field, 'content')[0]].join()).to.match(/^kept,good\.txt/);
    await expectAccessible(field);
    field.lang = 'de';
    await until(() => /Passwort/.test(shown(field, 'error')[0]));
    await pick(field, file('next.txt'));
    expect(shown(field, 'error')).to.deep.equal([]);
  });

  it('says which part is missing, also where it does not show the file', async () => {
    const field = await reader({ showAttachedDocumentState: false });
    await pick(field, file('scan.pdf', pdf([textAt(50, 700, 'One'), ''])));
    expect(shown(field, 'content')).to.deep.equal([]);
    expect(shown(field, 'notice')).to.deep.equal(['Pages without readable text (blank or scanned): 2.']);
    await click(part(field, 'remove'));
    expect(field.value).to.equal('');
  });

  it('takes a drop, and a paste only while it has the focus', async () => {
    const field = await reader();
    expect(carry(field, 'dragover', file('a'))).to.equal(true);
    carry(field, 'drop', file('a.txt', 'dropped'), file('b.txt'));
    await rendered(field);
    expect([field.value, ...shown(field, 'error')]).to.deep.equal([
      'dropped',
      'This field takes one file. Left out: b.txt.',
    ]);
    expect(carry(document.body, 'paste', file('c.txt'))).to.equal(false);
    await click(part(field, 'drop-zone'));
    carry(document.body, 'paste', file('d.txt', 'pasted'));
    await rendered(field);
    expect(field.value).to.equal('pasted');
  });

  it('shows progress and can be cancelled, even if the reader goes on', async () => {
    let finish, signal;
    const slow = (_file, options) => {
      ({ signal } = options);
      options.onProgress(0.25);
      return new Promise((resolve) => (finish = resolve));
    };
    const field = await reader({ value: 'before', readers: [slow] });
    const heard = listen(field, 'input', 'change');
    startPicking(field, file('slow.bin'));
    await until(() => deep(field, 'progress')?.value === 0.25);
    await expectAccessible(field);
    await click(part(field, 'cancel'));
    await rendered(field);
    finish('too late');
    await pick(Object.assign(field, { readers: [] }), file('empty.txt', ''));
    expect([field.value, signal.aborted, heard.length]).to.deep.equal(['before', true, 0]);
    expect(deepFocus()).to.equal(deep(part(field, 'control'), 'button'));
  });

  it('lets a later file overtake an earlier one', async () => {
    const field = await reader({ readers: [({ name }) => (name === 'slow' ? new Promise(() => {}) : undefined)] });
    startPicking(field, file('slow'));
    await until(() => part(field, 'progress'));
    await pick(field, file('quick', 'second'));
    expect(field.value).to.equal('second');
  });

  it('shows text from a script without the name of an earlier file, and removes it', async () => {
    const field = await mount(html`<assistant-file-content-reader value="draft"></assistant-file-content-reader>`);
    expect(shown(field, 'content')[0]).to.match(/^Text 5 characters/);
    await pick(field, file('a.txt'));
    field.value = 'x';
    await rendered(field);
    expect(shown(field, 'content')[0]).to.match(/^Text 1 character /);
    const heard = listen(field, 'input', 'change');
    await click(part(field, 'remove'));
    await rendered(field);
    expect([field.value, heard.length, shown(field, 'content').length]).to.deep.equal(['', 2, 0]);
  });
});
