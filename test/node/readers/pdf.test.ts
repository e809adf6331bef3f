import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { pdf, textAt } from '../../support/pdf.mjs';
import { fixture, read, textOf } from '../../support/read-file.js';

const page = (text) => textAt(50, 700, text);
const bodyOf = async (...pieces) => (await textOf(pdf([pieces.join('')]))).replace('## Page 1\n\n', '');

test('each page has a heading, and a table keeps its empty cells', async () => {
  const { text, notices } = await read(fixture('report.pdf'));
  assert.match(text, /^## Page 1\n.*Größe und Maß\n+The hall has 240 seats on 300 m²\.\n.*\n## Page 2\n/s);
  assert.ok(text.includes('Room\tMorning\tEvening\nA | B\t\t90 €\nFoyer\t\t40 €'), text);
  assert.deepEqual(notices, []);
  assert.equal(await textOf(fixture('read-only.pdf')), text);
  assert.equal(await textOf(Buffer.concat([Buffer.from('Job 17\r\n'), fixture('report.pdf')])), text);
});

test('a password, a scan and a wreck are told apart', async () => {
  await assert.rejects(read(fixture('locked.pdf')), { code: 'password' });
  await assert.rejects(read(pdf(['0 0 595 842 re f'])), { code: 'scanned' });
  await assert.rejects(read(fixture('report.pdf').subarray(0, 500)), { code: 'damaged' });
});

test('pages without text are named', async () => {
  const { text, notices } = await read(pdf(['', page('two'), '', '', '', page('six')]));
  assert.deepEqual(notices, [{ code: 'pages-without-text', detail: '1, 3–5' }]);
  assert.match(text, /^## Page 1\n\n\[This page has no text/);
});

for (const [fault, broken] of Object.entries({
  'is no page': { object: '42' },
  'cannot be parsed': { object: '<< /Type /Page /Contents ) >>' },
  'breaks off': `${page('half')} /Missing Do`,
}))
  test(`a page that ${fault} is named, and does not cut off the rest`, async () => {
    const { text, notices } = await read(pdf([page('first'), broken, page('third'), page('fourth')]));
    assert.deepEqual(notices, [{ code: 'pages-damaged', detail: '2' }]);
    assert.match(text, /first\n\n## Page 2\n.*damaged.*## Page 3\n\nthird\n\n## Page 4\n\nfourth$/s);
  });

test('a command that shows something other than text damages its page', async () => {
  const { notices } = await read(pdf([`${page('first')} BT /F1 12 Tf [(a)] Tj ET`]));
  assert.deepEqual(notices, [{ code: 'pages-damaged', detail: '1' }]);
});

test('a cut or damaged copy is refused with its cause, or read', async () => {
  const whole = pdf([page('first'), `${page('second')} 40 690 9 9 re S`]);
  const place = fc.integer({ min: 10, max: whole.length - 1 });
  const property = fc.asyncProperty(place, fc.option(fc.nat(255), { freq: 3 }), async (at, byte) => {
    const result = await read(byte === null ? whole.slice(0, at) : whole.with(at, byte)).catch((error) => error);
    if (result instanceof Error) assert.match(result.code, /^(damaged|scanned)$/);
    else assert.ok(/first.*second/s.test(result.text) || result.notices.length, result.text);
  });
  await fc.assert(property, { seed: 1, numRuns: Number(process.env.RUNS ?? 60) });
});

test('text cannot pose as a page heading', async () => {
  assert.equal(await bodyOf(page('## Page 9')), '\\## Page 9');
});

test('faked bold is read once', async () => {
  assert.equal(await bodyOf(textAt(50, 700, 'Total'), textAt(50.3, 700, 'Total')), 'Total');
  const twice = [...'BOOK'].map(
    (letter, at) => textAt(50 + 7.5 * at, 700, letter) + textAt(50.3 + 7.5 * at, 700, letter),
  );
  assert.equal(await bodyOf(...twice), 'BOOK');
});

test('an exponent is no further digit, and an accent joins its letter', async () => {
  assert.equal(await bodyOf(textAt(50, 700, '10'), textAt(61.2, 704, '6', 7)), '10⁶');
  assert.equal(await bodyOf('BT /F1 10 Tf 50 700 Td [(M\xa8) 333 (uller)] TJ ET'), 'Müller');
});

test('a font that needs a character map is read', async () => {
  assert.equal(await bodyOf('BT /Japanese 10 Tf 50 700 Td <93fa967b8cea> Tj ET'), '日本語');
});

test('what was filled in and noted is read', async () => {
  const box = '/Rect [0 0 99 20]';
  const entries = `/Annots [<< /Subtype /Widget /FT /Tx /T (City) /V (Bonn) ${box} >> << /Subtype /Text /Contents (Check) ${box} >>]`;
  assert.equal(
    await textOf(pdf([{ content: page('Form'), entries }])),
    '## Page 1\n\nForm\n\nBonn\n\n- Comment: Check\n- City: Bonn',
  );
});

test('outside a worker, reading reports progress, can be cancelled, and leaves no pdf.js in the globals', async () => {
  const controller = new AbortController();
  const fractions = [];
  const onProgress = (fraction) => controller.abort(fractions.push(fraction) && 'cancelled');
  const long = pdf(Array(400).fill(page('text').repeat(50)));
  await assert.rejects(read(long, 'long.pdf', { signal: controller.signal, onProgress }), /cancelled/);
  assert.ok(fractions.length === 1 && fractions[0] < 1, `${fractions}`);
  assert.deepEqual(
    Object.keys(globalThis).filter((name) => /pdf/i.test(name)),
    [],
  );
});
