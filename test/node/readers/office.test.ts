import assert from 'node:assert/strict';
import { test } from 'node:test';
import { strFromU8, unzipSync } from 'fflate';
import { fixture, read, textOf } from '../../support/read-file.js';
import { zip } from '../../support/zip.js';

const REPORT = `# Größe und Maß

The hall has **240 seats** on 300 m<sup>2</sup>.

It is open[^1]; see the [plan](https://example.org/plan).

\\# is no heading.

1. Book
   - a) Room
   - b) Lunch

Then wait.

2. Confirm

## Prices

| Room | Morning | Evening |
| --- | --- | --- |
| A \\| B |  | 90 € |
| Foyer |  | 40 € |

- Tax included

[^1]: Except on Sundays.

Page header: Facilities`;

const FIGURES = `## Orders

Orders in spring

| Item | Due | Share | Postcode | Sum |
| --- | --- | --- | --- | --- |
| Stühle | 2026-03-04 | 12.5% | 01067 | 0.3 |
| Desks | 2026-12-31 23:30 |  |  | -7 |

Comment on E5: Returned

## Rates (hidden)

| 19 | 19 |
| --- | --- |
| 19 | 19 |`;

const TALK = `## Slide 1: Umzug im März

- Pack
  - Label each box
- Move

### Notes

Mention the lift.

## Slide 2

## Slide 3 (hidden): Floors

| Team | Floor |
| --- | --- |
| Sales | 2 |`;

for (const [names, text, notices] of [
  [['report.docx', 'report.odt', 'report.doc', 'report.rtf'], REPORT, []],
  [['figures.xlsx', 'figures.ods', 'figures.xls'], FIGURES, []],
  [['talk.pptx', 'talk.odp'], TALK, [{ code: 'slides-without-text', detail: '2' }]],
])
  for (const name of names)
    test(`${name} becomes Markdown`, async () => assert.deepEqual(await read(fixture(name)), { text, notices }));

/** A fixture in which one part is rewritten. */
function changed(name, path, change) {
  const parts = unzipSync(fixture(name));
  return zip({ ...parts, [path]: change(parts[path] && strFromU8(parts[path])) }, { level: 1 });
}
const cutAt = (word) => (xml) => xml.slice(0, xml.indexOf(word));
const word = (body) => zip({ 'word/document.xml': `<x:document xmlns:x="w"><x:body>${body}</x:body></x:document>` });
const run = (text) => `<r><t>${text}</t></r>`;
const sheet = (rows) =>
  changed('figures.xlsx', 'xl/worksheets/sheet2.xml', () => `<worksheet><sheetData>${rows}</sheetData></worksheet>`);
const odt = (body) => zip({ 'content.xml': `<document-content><body><text>${body}</text></body></document-content>` });

for (const [name, path, at, notice, kept] of [
  ['report.docx', 'word/document.xml', 'Then wait', { code: 'cut-off', detail: '- a) Room - b) Lunch' }, 'Lunch'],
  ['report.odt', 'content.xml', 'Then wait', { code: 'cut-off', detail: '- a) Room - b) Lunch' }, 'Lunch'],
  ['report.docx', 'word/footnotes.xml', 'Except', { code: 'parts-damaged', detail: 'word/footnotes.xml' }, 'Tax'],
  ['figures.xlsx', 'xl/worksheets/sheet1.xml', 'r="B5"', { code: 'sheets-damaged', detail: 'Orders' }, '| 19 |'],
  ['talk.pptx', 'ppt/slides/slide1.xml', 'Move', { code: 'slides-damaged', detail: '1' }, 'Sales'],
])
  test(`damage to ${path} is named, and the rest is read`, async () => {
    const { text, notices } = await read(changed(name, path, cutAt(at)));
    assert.deepEqual(notices[0], notice);
    assert.ok(text.includes(kept), text);
  });

for (const [what, body, text] of [
  [
    'a text box is read once',
    `<p>${run('Host')}<r><AlternateContent><Choice><txbxContent><p>${run('Box')}</p></txbxContent></Choice><Fallback><p>${run('Box')}</p></Fallback></AlternateContent></r></p>`,
    'Host\n\nBox',
  ],
  [
    'moved text stands in its new place',
    `<p><moveFrom>${run('a')}</moveFrom>${run('b')}<moveTo>${run('a')}</moveTo></p>`,
    'ba',
  ],
  ['a drop cap joins its word', `<p><pPr><framePr dropCap="drop"/></pPr>${run('D')}</p><p>${run('rop')}</p>`, 'Drop'],
  [
    'a field shows its result',
    `<p><r><fldChar fldCharType="begin"/><instrText>HYPERLINK "https://a.example/"</instrText><fldChar fldCharType="separate"/></r>${run('here')}<r><fldChar fldCharType="end"/></r></p>`,
    '[here](https://a.example/)',
  ],
  [
    'a tick box shows its state',
    `<p><r><fldChar fldCharType="begin"><ffData><checkBox><checked/></checkBox></ffData></fldChar><fldChar fldCharType="end"/></r>${run(' Yes')}</p>`,
    '☒ Yes',
  ],
  ['symbol fonts are translated', `<p><r><t>5 </t><sym font="Symbol" char="F06D"/><t>g</t></r></p>`, '5 μg'],
  [
    'a fraction keeps its bar',
    `<p><oMath><f><num>${run('1')}</num><den>${run('a+b')}</den></f></oMath></p>`,
    '1/(a+b)',
  ],
  [
    'a table in a cell becomes lines',
    `<tbl><tr><tc><p>${run('a')}</p></tc><tc><tbl><tr><tc><p>${run('b')}</p></tc><tc><p>${run('c')}</p></tc></tr></tbl></tc></tr></tbl>`,
    '| a | b; c |\n| --- | --- |',
  ],
])
  test(`Word: ${what}`, async () => assert.equal(await textOf(word(body)), text));

test('an embedded file is named as missing', async () => {
  assert.deepEqual((await read(word(`<p>${run('See')}<r><OLEObject/></r></p>`))).notices, [
    { code: 'embedded', detail: '1' },
  ]);
});

test('a document of pictures has no text', async () => {
  await assert.rejects(read(word('<p><r><drawing><docPr descr="Scan"/></drawing></r></p>')), { code: 'empty' });
});

test("an OpenDocument form gives what was filled in, and no field's placeholder", async () => {
  const form =
    '<forms><form><text id="a" current-value="Bonn"/><checkbox id="b" label="Yes" current-state="checked"/></form></forms>';
  const body = '<p>City: <control control="a"/><control control="b"/><page-number>&lt;number&gt;</page-number></p>';
  assert.equal(await textOf(odt(form + body)), 'City: Bonn ☒ Yes');
});

test('cells of every type, also far apart and without references', async () => {
  const cells =
    '<c t="b"><v>1</v></c><c t="e"><v>#N/A</v></c><c><f>A1*2</f></c><c r="XFD1"><v>0.30000000000000004</v></c>';
  const text = await textOf(
    sheet(`<row>${cells}</row><row r="1048576"><c t="inlineStr"><is><t>a_x000D_\nb</t></is></c></row>`),
  );
  assert.ok(text.endsWith('| TRUE | #N/A | =A1\\*2 | 0.3 |\n| --- | --- | --- | --- |\n| a<br>b |  |  |  |'), text);
});

test('a row that is written in pieces or out of order takes its place, and overwrites no other', async () => {
  const row = (number, column, value) => `<row r="${number}"><c r="${column}${number}"><v>${value}</v></c></row>`;
  const text = await textOf(sheet(row(2, 'A', 3) + row(1, 'A', 1) + row(1, 'B', 2) + row(2, 'B', 4) + row(1, 'A', 5)));
  assert.ok(text.endsWith('| 1 | 2 |\n| --- | --- |\n| 3 | 4 |\n| 5 |  |'), text);
});

test('dates follow the 1904 system where the workbook says so', async () => {
  const text = await textOf(
    changed('figures.xlsx', 'xl/workbook.xml', (xml) => xml.replace(/<workbookPr[^>]*>/, '<workbookPr date1904="1"/>')),
  );
  assert.match(text, /Stühle \| 2030-03-05/);
});

test('a password on an OpenDocument file is recognised', async () => {
  const locked = changed(
    'report.odt',
    'META-INF/manifest.xml',
    () => '<manifest><file-entry><encryption-data/></file-entry></manifest>',
  );
  await assert.rejects(read(locked), { code: 'password' });
});

test('the limit holds for what is unpacked, and for what repeats', async () => {
  const tooLarge = { code: 'too-large', detail: '100 MB' };
  await assert.rejects(
    read(zip({ 'word/document.xml': Buffer.alloc(101 * 1024 * 1024, ' ') }, { level: 1 })),
    tooLarge,
  );
  const row =
    '<table-row number-rows-repeated="1000000"><table-cell number-columns-repeated="1000"><p>a</p></table-cell></table-row>';
  await assert.rejects(read(odt(`<table>${row}</table>`)), tooLarge);
});

const FOOTERS = ['In thousands', 'In thousands', 'In millions'];
const each = (write) => FOOTERS.map(write).join('');
const shape = (type, text) =>
  `<sp><nvSpPr><nvPr><ph type="${type}"/></nvPr></nvSpPr><txBody><p>${run(text)}</p></txBody></sp>`;

for (const [format, parts] of Object.entries({
  PPTX: {
    'ppt/presentation.xml': `<presentation><sldIdLst>${each((_, id) => `<sldId r:id="${id}"/>`)}</sldIdLst></presentation>`,
    'ppt/_rels/presentation.xml.rels': `<Relationships>${each((_, id) => `<Relationship Id="${id}" Target="${id}.xml"/>`)}</Relationships>`,
    ...Object.fromEntries(
      FOOTERS.map((footer, id) => [
        `ppt/${id}.xml`,
        `<sld><cSld><spTree>${shape('ftr', footer)}${shape('body', 12)}</spTree></cSld></sld>`,
      ]),
    ),
  },
  ODP: {
    'content.xml': `<document-content><body><presentation>${each(
      (footer, id) => `<footer-decl name="${id}">${footer}</footer-decl><page use-footer-name="${id}"><p>12</p></page>`,
    )}</presentation></body></document-content>`,
  },
}))
  test(`${format}: a slide's footer is written where it changes`, async () =>
    assert.equal(
      await textOf(zip(parts)),
      '## Slide 1\n\n12\n\nSlide footer: In thousands\n\n## Slide 2\n\n12\n\n## Slide 3\n\n12\n\nSlide footer: In millions',
    ));
