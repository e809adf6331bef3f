import { expect } from 'chai';
import { html } from 'lit';
import '../../../src/elements/file-attachments/index.js';
import '../../../src/elements/file-content-reader/index.js';
import { expectAccessible } from '../../support/axe.js';
import { fieldContract } from '../../support/field-contract.js';
import { carry, file, part, pick, shown } from '../../support/files.js';
import { click, mount, rendered } from '../../support/mount.js';

const attachments = () => mount(html`<assistant-file-attachments heading="Papers"></assistant-file-attachments>`);

async function image(name, type) {
  const canvas = new OffscreenCanvas(2, 2);
  canvas.getContext('2d').fillRect(0, 0, 1, 1);
  return file(name, await canvas.convertToBlob({ type }));
}

const BITMAP = 'Qk06AAAAAAAAADYAAAAoAAAAAQAAAAEAAAABABgAAAAAAAQAAAAAAAAAAAAAAAAAAAAAAAAAAAD/AA==';

fieldContract('assistant-file-attachments', {
  initial: [],
  entered: ['a.txt', 'b.txt'],
  enter: (field) => pick(field, file('b.txt'), file('a.txt')),
});

describe('assistant-file-attachments', () => {
  it('holds documents as text and images as data URLs that a chat API takes', async () => {
    const field = await attachments();
    const bitmap = file(
      'c.bmp',
      Uint8Array.from(atob(BITMAP), (byte) => byte.charCodeAt(0)),
    );
    await pick(field, bitmap, await image('b.png', 'image/jpeg'), file('a.txt', 'Hello'));
    const [text, ...images] = field.attachments;
    expect(text).to.deep.equal({ kind: 'document', name: 'a.txt', text: 'Hello' });
    expect(images.map(({ kind, url }) => `${kind} ${url.split(';')[0]}`)).to.deep.equal([
      'image data:image/jpeg',
      'image data:image/png',
    ]);
    await expectAccessible(field);
  });

  it('keeps the good files of a batch and names each bad one', async () => {
    const field = await attachments();
    const broken = file('broken.png', (await image('', 'image/png')).slice(0, 20));
    await pick(field, file('empty.txt', ''), file('good.txt'), broken);
    expect(field.value).to.deep.equal(['good.txt']);
    expect(shown(field, 'error').join('\n')).to.match(/^empty\.txt holds no text\.\nbroken\.png is damaged/);
  });

  it('numbers another file of the same name, and takes the same file once', async () => {
    const field = await attachments();
    await pick(field, file('a.txt', 'one'), file('a.txt', 'two'), file('a.txt', 'one'), file('a.txt', 'two'));
    expect(field.attachments.map(({ name, text }) => `${name} ${text}`)).to.deep.equal(['a (2).txt two', 'a.txt one']);
  });

  it('is narrowed by the user or by its value, and names what it does not have', async () => {
    const field = await attachments();
    await pick(field, file('a'), file('b'), file('c'));
    await click(part(field, 'remove'));
    expect(field.value).to.deep.equal(['b', 'c']);
    field.value = ['c', 'gone.pdf'];
    await rendered(field);
    expect([field.value, field.attachments.length]).to.deep.equal([['c'], 1]);
    expect(shown(field, 'notice')[0]).to.match(/^Not attached: gone\.pdf\./);
  });

  it("takes over another element's attachments, whichever property comes first", async () => {
    const first = await attachments();
    await pick(first, file('a.txt'));
    const { value, attachments: held } = first;
    for (const properties of [
      { value, attachments: held },
      { attachments: held, value },
    ]) {
      const field = await mount(Object.assign(document.createElement('assistant-file-attachments'), properties));
      expect([field.value, field.attachments, shown(field, 'notice')]).to.deep.equal([['a.txt'], held, []]);
    }
  });

  it('catches a drop anywhere on its form, unless another field takes it or it is told not to', async () => {
    const form = await mount(
      html`<form>
        <p>Elsewhere</p>
        <assistant-file-attachments></assistant-file-attachments>
        <assistant-file-attachments></assistant-file-attachments>
        <assistant-file-content-reader></assistant-file-content-reader>
      </form>`,
    );
    const [elsewhere, ...fields] = form.children;
    expect(carry(elsewhere, 'dragover', file('a'))).to.equal(true);
    expect(carry(elsewhere, 'dragover'), 'dragged text').to.equal(false);
    carry(elsewhere, 'drop', file('a'));
    carry(fields[1], 'drop', file('b'));
    carry(fields[2], 'drop', file('c', 'read'));
    await rendered(form);
    expect(fields.map(({ value }) => value)).to.deep.equal([['a'], ['b'], 'read']);
    fields[0].catchAllDocuments = false;
    fields[1].disabled = true;
    expect(carry(elsewhere, 'drop', file('d'))).to.equal(false);
  });
});
