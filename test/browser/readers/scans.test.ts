import { expect } from 'chai';
import '../../../src/elements/file-content-reader/index.js';
import { file, part, pick, shown, startPicking } from '../../support/files.js';
import { component as c } from '../../support/lua-source.js';
import { mountForm, named } from '../../support/mount-form.js';
import { click, deep, mount, rendered, until } from '../../support/mount.js';
import { pdf, textAt } from '../../support/pdf.mjs';

const [WIDTH, HEIGHT] = [600, 300];
const LETTER = [
  'Please pay the invoice for the lift',
  'within thirty days of this letter.',
  'The amount is 1,250.40 EUR.',
];

const reader = (properties = {}) =>
  mount(Object.assign(document.createElement('assistant-file-content-reader'), properties));

/** A JPEG of these lines. What follows a tab stands on the right. */
function scan(lines, degrees = 0) {
  const canvas = new OffscreenCanvas(WIDTH, HEIGHT);
  const pen = Object.assign(canvas.getContext('2d'), { fillStyle: 'white', font: '24px sans-serif' });
  pen.fillRect(0, 0, WIDTH, HEIGHT);
  pen.fillStyle = 'black';
  pen.translate(WIDTH / 2, HEIGHT / 2);
  pen.rotate((degrees * Math.PI) / 180);
  for (const [row, line] of lines.entries())
    for (const [column, text] of line.split('\t').entries()) pen.fillText(text, 380 * column - 260, 36 * row - 40);
  return canvas.convertToBlob({ type: 'image/jpeg', quality: 0.9 });
}

/** A PDF in which each page that is `null` shows the scan. */
async function scanned(pages, image) {
  const bytes = Array.from(new Uint8Array(await image.arrayBuffer()), (byte) => String.fromCharCode(byte)).join('');
  const entries = `/Subtype /Image /Width ${WIDTH} /Height ${HEIGHT} /ColorSpace /DeviceRGB /BitsPerComponent 8`;
  const object = `<< ${entries} /Filter /DCTDecode /Length ${bytes.length} >>\nstream\n${bytes}\nendstream`;
  const page = {
    content: 'q 200 0 0 100 0 0 cm /I Do Q',
    entries: `/CropBox [0 0 200 100] /Resources << /XObject << /I ${3 + 2 * pages.length} 0 R >> >>`,
  };
  const all = pages.map((own) => own ?? page);
  return file('scan.pdf', pdf(all, [object]));
}

const downloads = () => performance.getEntriesByType('resource').filter(({ name }) => name.includes('generated/ocr/'));
const withoutDoubts = (text) => text.replaceAll('[?]', '');

describe('text recognition', function () {
  this.timeout(120_000);
  before(() => performance.setResourceTimingBufferSize(10_000));

  it('downloads nothing for text, a blank page or too many scanned pages', async () => {
    const field = await reader();
    await pick(field, file('text.pdf', pdf([textAt(50, 700, 'Kept'), ''])));
    await pick(field, await scanned(Array(101).fill(null), await scan(LETTER)));
    expect(shown(field, 'error')[0]).to.include('scan.pdf has more than 100 scanned pages');
    expect(field.value).to.include('Kept');
    expect(downloads()).to.deep.equal([]);
  });

  it('reads the scanned page among others, and says so to the model and the user', async () => {
    const field = await reader();
    await pick(field, await scanned([textAt(50, 700, 'Cover'), null], await scan(LETTER)));
    expect(field.value).to.match(/^## Page 1\n\nCover\n\n## Page 2\n\n\[Read by text recognition/);
    expect(withoutDoubts(field.value)).to.include(LETTER.join('\n'));
    expect(shown(field, 'notice')[0]).to.include('Pages read by text recognition: 2.');
  });

  it('keeps the rows of a table that lies askew and upside down', async () => {
    const rows = ['Repair of the lift\t940.00', 'Cleaning of the windows\t310.40', 'Total for this month\t1,250.40'];
    const field = await reader();
    await pick(field, file('photo.jpg', await scan(rows, 183)));
    expect(withoutDoubts(field.value)).to.include(rows.join('\n'));
  });

  it("reads the form's language, also where the host's folder lacks it", async () => {
    const form = await mountForm([c('FILE_CONTENT_READER', 'Name = "f"')], { lang: 'de', ocrData: '/test/fixtures' });
    await pick(named(form, 'f'), file('brief.jpg', await scan(['Die Gebühr für die Prüfung'])));
    await form.settled();
    expect(withoutDoubts(form.values.f)).to.include('Gebühr für die Prüfung');
    const asked = performance.getEntriesByName(new URL('/test/fixtures/deu.traineddata.gz', location.href).href);
    expect(asked).to.have.length(1);
  });

  it('says when it has no data for the language', async () => {
    const field = await reader({ lang: 'fr' });
    await pick(field, file('lettre.jpg', await scan(LETTER)));
    field.lang = 'en';
    await until(() => shown(field, 'notice').join().includes('no data for this language'));
    expect(field.value).to.include('thirty days');
  });

  it("refuses to read where the data for the form's language is damaged", async () => {
    const field = await reader({ lang: 'fr', ocrData: '/test/fixtures/damaged-ocr-data' });
    await pick(field, file('lettre.jpg', await scan(LETTER)));
    field.lang = 'en';
    await until(() => shown(field, 'error').join().includes('needs text recognition, which could not be started'));
    expect(field.value).to.equal('');
  });

  it('refuses an image without text and a damaged one, and keeps what it held', async () => {
    const field = await reader({ value: 'before' });
    await pick(field, file('wall.jpg', await scan([])));
    expect(shown(field, 'error')[0]).to.include('wall.jpg is an image');
    await pick(field, file('half.jpg', (await scan(LETTER)).slice(0, 100)));
    expect(shown(field, 'error')[0]).to.match(/^half\.jpg .*damaged/);
    expect(field.value).to.equal('before');
  });

  it('shows progress, and Cancel leaves the value as it was', async () => {
    const field = await reader({ value: 'before' });
    startPicking(field, await scanned(Array(100).fill(null), await scan(LETTER)));
    await until(() => deep(field, 'progress')?.value > 0);
    await click(part(field, 'cancel'));
    await rendered(field);
    expect([field.value, ...shown(field, 'progress'), ...shown(field, 'error')]).to.deep.equal(['before']);
  });
});
