import assert from 'node:assert/strict';
import { test } from 'node:test';
import { pdf, textAt } from '../../support/pdf.mjs';
import { read } from '../../support/read-file.js';

const stream = (text, entries = '') => `<< /Length ${text.length} ${entries} >>\nstream\n${text}\nendstream`;
const hex = (text) => Buffer.from(text, 'utf16le').swap16().toString('hex');
const body = ({ text }) => text.replace('## Page 1\n\n', '');

/** Draws glyphs from the left, each of which stands for one of the texts. */
function drawn(texts, fontName = 'Helvetica') {
  const codes = texts.map((_, index) => (33 + index).toString(16));
  const pairs = texts.map((text, index) => `<${codes[index]}> <${hex(text)}>`);
  const map = `1 begincodespacerange <00> <ff> endcodespacerange ${pairs.length} beginbfchar ${pairs.join(' ')} endbfchar`;
  const font = `/Type /Font /Subtype /Type1 /BaseFont /${fontName} /FirstChar 33 /Widths [${texts.map(() => 500).join(' ')}] /ToUnicode 5 0 R`;
  const page = {
    content: `BT /M 10 Tf 50 700 Td <${codes.join('')}> Tj ET`,
    entries: `/Resources << /Font << /M << ${font} >> >> >>`,
  };
  return read(pdf([page], [stream(map)]));
}
const fromTheRight = (text) => [...text].reverse();

test('numbers and Latin words keep their order in a line that runs from the right', async () => {
  const glyphs = [
    ...fromTheRight(' שקלים'),
    ...'1,250.50',
    ...fromTheRight(' מחיר '),
    ...'New York 12',
    ...fromTheRight('העיר '),
  ];
  assert.equal(body(await drawn(glyphs)), 'העיר New York 12 מחיר 1,250.50 שקלים');
});

test('a Hebrew word in an English line is turned, and the line is not', async () => {
  assert.equal(body(await drawn([...'They say ', ...fromTheRight('שלום'), ...' at 9.'])), 'They say שלום at 9.');
});

test('an Arabic ligature keeps the order of its letters', async () => {
  assert.equal(body(await drawn(['م', 'لا', 'س'])), 'سلام');
  assert.equal(body(await drawn(['\ufee1', '\ufefc', '\ufeb3'])), 'سلام');
});

test('brackets face their text, whether they are named by looks or by meaning', async () => {
  for (const [left, right] of ['()', ')('])
    assert.equal(body(await drawn([left, ...fromTheRight('כן'), right, ...fromTheRight('אולי ')])), 'אולי (כן)');
});

test('a letter without a meaning is marked and counted', async () => {
  const reading = await drawn([...'The o', '\ue00e', ...'ce']);
  assert.match(body(reading), /^The o\uFFFDce\n\n\[\uFFFD stands for/);
  assert.deepEqual(reading.notices, [{ code: 'lost-characters', detail: '1' }]);
});

test('a font that does not say what its codes mean gives no wrong letters', async () => {
  const cid =
    '/Type /Font /Subtype /CIDFontType2 /BaseFont /Own /CIDSystemInfo << /Registry (Adobe) /Ordering (Identity) /Supplement 0 >> /FontDescriptor << /FontName /Own /Flags 4 >>';
  const fonts = `/F1 << /Subtype /Type1 /BaseFont /Helvetica >> /G << /Subtype /Type0 /BaseFont /Own /Encoding /Identity-H /DescendantFonts [<< ${cid} >>] >>`;
  const content = `${textAt(50, 700, 'Sum')} BT /G 10 Tf 50 688 Td <003600580050> Tj ET`;
  assert.match(
    body(await read(pdf([{ content, entries: `/Resources << /Font << ${fonts} >> >>` }]))),
    /^Sum\n\uFFFD{3}\n/,
  );
});

test('signs in symbol fonts are the signs that they show', async () => {
  assert.equal(body(await drawn(['\uf0a3', '5', '\uf06d'], 'ABCDEF+SymbolMT')), '≤5μ');
  assert.equal(body(await drawn(['þ', '\uf0a8'], 'Wingdings-Regular')), '☑☐');
});

test('glyphs that say which text they stand for give that text', async () => {
  const content = 'BT /F1 10 Tf 50 700 Td (o) Tj /Span << /ActualText (ffi) >> BDC (#) Tj EMC (ce) Tj ET';
  assert.equal(body(await read(pdf([content]))), 'office');
});

test('a form that is drawn in two places is read in both', async () => {
  const form = stream(textAt(50, 700, 'Paid'), '/Subtype /Form /BBox [0 0 595 842]');
  const entries = '/Resources << /Font << /F1 << /Subtype /Type1 /BaseFont /Helvetica >> >> /XObject << /X 5 0 R >> >>';
  assert.equal(body(await read(pdf([{ content: '/X Do 1 0 0 1 0 -12 cm /X Do', entries }], [form]))), 'Paid\nPaid');
});

test('a per cent sign on the left of its number is read after it', async () => {
  assert.equal(body(await drawn([...'%50', ...fromTheRight('حداقل ')])), 'حداقل 50%');
});

test('Arabic whose stretching strokes come out as letters is called damaged', async () => {
  assert.deepEqual((await drawn([...'قووووة فووووا عووووذ'])).notices, [{ code: 'pages-damaged', detail: '1' }]);
  assert.deepEqual((await drawn([...'قــــوة فــــي عــــن'])).notices, []);
});

const inFont = async (entries, text) =>
  body(
    await read(
      pdf([
        {
          content: `BT /M 10 Tf 50 700 Td (${text}) Tj ET`,
          entries: `/Resources << /Font << /M << /Subtype /Type1 ${entries} >> >> >>`,
        },
      ]),
    ),
  );

test('signs in the places of letters and digits are not read as those', async () => {
  assert.equal(body(await drawn([...'`500'], 'RupeeForadian')), '₹500');
  assert.equal(body(await drawn([...'ðn¼4Þ'], 'ABCDEF+AdvMathSymb')), '(n=4)');
  assert.match(
    await inFont('/BaseFont /AdvPS586D /FirstChar 50 /LastChar 53 /Widths [833 500 500 500]', '25'),
    /^\uFFFD5\n/,
  );
  await assert.rejects(drawn(['*'], 'Own-DingbatsTwo'), { code: 'scanned' });
});

test("a ligature's name wins over a wrong map", async () => {
  const map = stream('1 begincodespacerange <00> <ff> endcodespacerange 1 beginbfchar <21> <21b5> endbfchar');
  const font = '/Subtype /Type1 /BaseFont /Helvetica /Encoding << /Differences [33 /ff] >> /ToUnicode 5 0 R';
  const page = {
    content: 'BT /M 10 Tf 50 700 Td (e!ort) Tj ET',
    entries: `/Resources << /Font << /M << ${font} >> >> >>`,
  };
  assert.equal(body(await read(pdf([page], [map]))), 'effort');
});

test('a picture is named, and a scan is one in spite of its stamp', async () => {
  const image = stream('x', '/Subtype /Image /Width 1 /Height 1 /ColorSpace /DeviceGray /BitsPerComponent 8');
  const entries = '/Resources << /Font << /F1 << /Subtype /Type1 /BaseFont /Helvetica >> >> /XObject << /I 5 0 R >> >>';
  const withText = (y) =>
    read(pdf([{ content: `q 595 0 0 842 0 0 cm /I Do Q ${textAt(90, y, 'Fax 12')}`, entries }], [image]));
  const [stamped, titled] = [await withText(820), await withText(500)];
  assert.deepEqual(stamped.notices, [{ code: 'pages-without-text', detail: '1' }]);
  assert.deepEqual(titled.notices, [{ code: 'pages-with-pictures', detail: '1' }]);
  assert.equal(body(titled), 'Fax 12\n\n[This page has a picture. Text in it was not read.]');
});

test('a full stop that is mapped to a second space is read', async () => {
  const map = stream(
    '1 begincodespacerange <00> <ff> endcodespacerange 2 beginbfchar <20> <00a0> <2e> <0020> endbfchar',
  );
  const entries = '/Resources << /Font << /M << /Subtype /Type1 /BaseFont /Helvetica /ToUnicode 5 0 R >> >> >>';
  assert.equal(body(await read(pdf([{ content: 'BT /M 10 Tf 50 700 Td (3.5 kg) Tj ET', entries }], [map]))), '3.5 kg');
});
