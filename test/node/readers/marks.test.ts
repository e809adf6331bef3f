// What is drawn on a page is read, or the text and a notice both say that it is missing.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { pdf, textAt } from '../../support/pdf.mjs';
import { fixture, read } from '../../support/read-file.js';
import { zip } from '../../support/zip.js';

const FONTS = '/F1 << /Subtype /Type1 /BaseFont /Helvetica >> /Signs << /Subtype /Type1 /BaseFont /ZapfDingbats >>';
const sign = (x, letter) => `BT /Signs 10 Tf ${x} 700 Td (${letter}) Tj ET\n`;
const codesOf = ({ notices }) => notices.map(({ code }) => code).sort();

async function readPage(content, annotations = []) {
  const list = annotations.map((entries) => `<< /Type /Annot ${entries} >>`).join(' ');
  const reading = await read(pdf([{ content, entries: `/Resources << /Font << ${FONTS} >> >> /Annots [${list}]` }]));
  return { text: reading.text.replace('## Page 1\n\n', ''), codes: codesOf(reading) };
}

const CHOICE = sign(200, 'o') + textAt(213, 700, 'Yes') + sign(260, 'o') + textAt(273, 700, 'No');
const UNCLEAR = /^☐ Yes\s\[tick box, state unclear\] No\n\n\[This page has stamps or pen marks/;
const MARKED = ['pages-with-marks', 'unclear-boxes'];
const typed = (x, y, text) => `/Subtype /FreeText /Rect [${x} ${y - 3} ${x + 50} ${y + 11}] /Contents (${text})`;
const picture = (width, height) =>
  `q ${width} 0 0 ${height} 60 40 cm BI /W 2 /H 1 /BPC 8 /CS /G /F /AHx ID 00ff> EI Q\n${textAt(72, 700, 'Invoice')}`;
const lineThrough = (width) => `${width} w 72 703.5 m 108 703.5 l S\n${textAt(72, 700, 'Balance')}`;
const block = (x, top, lines) => lines.map((line, index) => textAt(x, top - 12 * index, line)).join('');

for (const [what, page, text, codes = []] of [
  ['boxes that are letters stay empty', [CHOICE], /^☐ Yes\s☐ No$/],
  ['a stamp makes its box unclear', [CHOICE, ['/Subtype /Stamp /Rect [259 698 271 710]']], UNCLEAR, MARKED],
  [
    'so does a stroke of the pen that is larger than the box',
    [CHOICE, ['/Subtype /Ink /Rect [255 690 300 730] /InkList [[256 705 263 692 299 729]]']],
    UNCLEAR,
    MARKED,
  ],
  ['a cross drawn over a letter ticks it', [`${CHOICE} 261 700 m 267 707 l 261 707 m 267 700 l S`], /^☐ Yes\s☒ No$/],
  ['so does a typed X', [CHOICE + textAt(260.5, 700, 'X')], /^☐ Yes\s☒ No$/],
  [
    'a ring around a word is named',
    [textAt(72, 700, 'Yes or No'), ['/Subtype /Circle /Rect [68 694 92 712]']],
    /^Yes or No\n\n\[This page has stamps or pen marks/,
    ['pages-with-marks'],
  ],
  [
    'typed notes stand beside their labels',
    [block(72, 700, ['Ordered:', '', 'Returned:']), [typed(160, 676, '12'), typed(160, 700, '40')]],
    /^Ordered:\s40\n+Returned:\s12\n/,
  ],
  [
    'a note that lies over text is kept out of its words',
    [textAt(72, 700, 'Payable in March'), [typed(80, 700, 'Paid')]],
    /^Payable in March\n\n- .*Paid$/,
  ],
  [
    'blocks whose lines alternate stay apart',
    [block(72, 700, ['Ship to', 'Depot', 'Hull']) + block(340, 694, ['Bill to', 'Office', 'Leeds'])],
    /^Ship to\s*\tBill to\nDepot\s*\tOffice\nHull\s*\tLeeds$/,
  ],
  ['a thin line strikes text out', [lineThrough(1)], /^~~Balance~~$/],
  ['a broad line shades it', [lineThrough(14)], /^Balance$/],
  ['a tick in ZapfDingbats is no digit', [textAt(72, 700, 'By post') + sign(200, '3')], /^By post\s✓$/],
  ['a letterhead is named', [picture(480, 60)], /\[This page has a picture/, ['pages-with-pictures']],
  ['an icon is not', [picture(30, 30)], /^Invoice$/],
])
  test(`PDF: ${what}`, async () => {
    const reading = await readPage(...page);
    assert.match(reading.text, text);
    assert.deepEqual(reading.codes, codes);
  });

for (const format of ['docx', 'odt', 'doc', 'xlsx', 'xls'])
  test(`${format}: an arrow and a picture are said to be missing`, async () => {
    const reading = await read(fixture(`drawn.${format}`));
    assert.deepEqual(codesOf(reading), ['drawings', 'pictures']);
    for (const part of [/Route/, /\[Arrows, lines/, /\[Pictures were not read/]) assert.match(reading.text, part);
  });

test('RTF: an arrow and a picture are said to be missing', async () => {
  const rtf = String.raw`{\rtf1 Route{\pict 00}{\shp{\*\shpinst{\sp{\sn lineEndArrowhead}{\sv 1}}}}}`;
  assert.deepEqual(codesOf(await read(rtf)), ['drawings', 'pictures']);
});

for (const [what, shape, codes] of [
  ['a connector', '<cxnSp><stCxn id="2"/></cxnSp>', ['drawings']],
  ['a block arrow', '<sp><spPr><prstGeom prst="rightArrow"/></spPr></sp>', ['drawings']],
  ['a ring', '<sp><spPr><prstGeom prst="ellipse"/><noFill/></spPr></sp>', ['drawings']],
  ['a plain line', '<cxnSp><spPr><prstGeom prst="line"/><ln><tailEnd type="none"/></ln></spPr></cxnSp>', []],
])
  test(`PPTX: ${what} gives ${codes.length ? 'a' : 'no'} notice`, async () => {
    const text = '<sp><txBody><p><r><t>Route</t></r></p></txBody></sp>';
    const slides = zip({
      'ppt/presentation.xml': '<presentation xmlns:r="r"><sldIdLst><sldId r:id="a"/></sldIdLst></presentation>',
      'ppt/_rels/presentation.xml.rels':
        '<Relationships><Relationship Id="a" Type="/slide" Target="1.xml"/></Relationships>',
      'ppt/1.xml': `<sld><cSld><spTree>${text}${shape}</spTree></cSld></sld>`,
    });
    assert.deepEqual(codesOf(await read(slides)), codes);
  });

test('a picture that HTML describes gives a notice, and the same words in a text file do not', async () => {
  assert.deepEqual(codesOf(await read('<p>Route <img src="a.png" alt="Map">', 'a.html')), ['pictures']);
  assert.deepEqual(codesOf(await read('Route [Image: Map]', 'a.txt')), []);
});
