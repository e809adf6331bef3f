import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openCompoundFile } from '../../../src/readers/binary/compound-file.js';
import { compoundFile, u16 } from '../../support/compound-file.js';
import { EPUB_PARTS } from '../../support/office-samples.js';
import { fixture, read, textOf } from '../../support/read-file.js';
import { sprm, word97 } from '../../support/word-97.js';
import { zip } from '../../support/zip.js';

const CHECKLIST = `- ☐ Book the room
- ☑ Send the agenda

Dust ≤ 5 μg, Привет, 日本語[^1]

Beside a box

In the box

| Site | Item | Stock |
| --- | --- | --- |
| Bonn | Paper | 40 |
| Bonn | Toner | black; 3<br>cyan; 1 |
| Sum |  | 44 |

End

[^1]: Comment by Facilities: Measure again`;

for (const name of ['checklist.docx', 'checklist.odt', 'checklist.doc', 'checklist.rtf'])
  test(`${name} keeps its ticks, signs and rows`, async () =>
    assert.deepEqual(await read(fixture(name)), { text: CHECKLIST, notices: [] }));

const docx = (content) => zip({ 'word/document.xml': `<document><body><p>${content}</p></body></document>` });
const t = (text) => `<r><t>${text}</t></r>`;
const fraction = (over, under) => `<f><num>${t(over)}</num><den>${t(under)}</den></f>`;

for (const [formula, text] of [
  [`<sSup><e>${fraction('a', 'b')}</e><sup>${t(2)}</sup></sSup>`, '(a/b)^2'],
  [`${t(2)}${fraction(1, 2)}`, '2(1/2)'],
  [`${fraction(1, 2)}${t('x')}`, '(1/2)x'],
  [`<rad><e>${t('a+b')}</e></rad>${t('c')}`, '√(a+b) c'],
  [`<nary><e>${t('x+1')}</e></nary>`, '∫ (x+1)'],
  [`${t('a=1')}</oMath><oMath>${t('2b=c')}`, 'a=1\n2b=c'],
])
  test(`a formula keeps its extent: ${JSON.stringify(text)}`, async () =>
    assert.equal(await textOf(docx(`<oMath>${formula}</oMath>`)), text));

test('a list may count in ordinals, from 0, and on across its parents', async () => {
  const levels = `<lvl ilvl="0"><numFmt val="ordinal"/><lvlText val="%1"/></lvl><lvl ilvl="1"><start val="1"/><lvlRestart val="0"/><lvlText val="%2."/></lvl>`;
  const items = [0, 1, 0, 1].map(
    (level) => `<p><pPr><numPr><ilvl val="${level}"/><numId val="1"/></numPr></pPr>${t('x')}</p>`,
  );
  const file = zip({
    'word/document.xml': `<document><body>${items.join('')}</body></document>`,
    'word/_rels/document.xml.rels':
      '<Relationships><Relationship Id="a" Type="/numbering" Target="lists.xml"/></Relationships>',
    'word/lists.xml': `<numbering><abstractNum abstractNumId="0">${levels}</abstractNum><num numId="1"><abstractNumId val="0"/></num></numbering>`,
  });
  assert.equal(await textOf(file), '- 0 x\n  1. x\n- 1st x\n  2. x');
});

const r = String.raw;
const rtf = (body) =>
  r`{\rtf1\ansi{\fonttbl{\f0 Arial;}{\f1\fcharset204 Arial;}{\f2\fcharset128 Mincho;}{\f3\fcharset2 Symbol;}}${body}}`;
const field = (instruction, result = '') => r`{\field{\*\fldinst ${instruction}}{\fldrslt ${result}}}`;
const LISTS = r`{\*\listtable{\list{\listlevel\levelnfc4\levelstartat2{\leveltext\'02\'00);}}\listid7}}{\*\listoverridetable{\listoverride\listid7\ls1}}`;

for (const [what, body, text, notices = []] of [
  ['each font has its code page', r`\'80 {\f1 \'c4\'e0} {\f2 \'93\'fa\'96\{} {\f3 m}`, '€ Да 日本 μ'],
  ['Unicode replaces its stand-in', r`\u8364?{\uc2\u26085\'93\'fa}\u-10179?\u-8704?`, '€日😀'],
  [
    'UTF-8 that was filled into a template is read as such',
    r`Gr\'fc\'dfe an Müller, {\f1 Да} 5 €`,
    'Grüße an Müller, Да 5 €',
  ],
  ['a stand-in may be UTF-8', r`\u252üb \u228?ö`, 'üb äö'],
  ['hidden and deleted text is left out', r`a{\v b}{\deleted c}{\*\unknown d}{\deleted{\pict\bin1 }}}e`, 'ae'],
  ['a mark in the middle of a group hides nothing', r`{\b0\*\cs7 Text}`, 'Text'],
  ['a formula keeps its bar', r`{\mmath{\*\moMath{\mf{\mnum{\mr 1}}{\mden{\mr a+b}}}}{\mmathPict x}}`, '1/(a+b)'],
  ['items without labels are counted', r`${LISTS}\ls1 One\par Two\par`, '- b) One\n- c) Two'],
  ['an old list counts on', r`{\pntext 1.\tab}{\*\pn\pndec}One\par Two\par\pard End`, '1. One\n2. Two\n\nEnd'],
  ['an item may have two paragraphs', r`\ls1{\listtext 1.\tab}One\par More\par`, '1. One\n   More'],
  ['a sign is drawn from its field', field(r`SYMBOL 163 \\f "Symbol"`) + field('SYMBOL 65', 'A'), '≤A'],
  ['a word keeps its place under a reading aid', field(r`EQ \\* jc2 \\o\\ad(\\s\\up 9(aid),word)`), 'word'],
  ['a tick box shows its state', field(r`FORMCHECKBOX{\*\formfield{\fftype1\ffres1}}`), '☒'],
  [
    'a tick box without a state is marked',
    field('FORMCHECKBOX'),
    '[tick box, state unclear]',
    [{ code: 'unclear-boxes', detail: '1' }],
  ],
  [
    'an inner table leaves the columns of the outer one alone',
    r`\trowd\cellx4000\cellx8000\intbl a\cell b\cell\row\trowd\cellx4000\cellx8000\intbl c\cell\itap2 d\nestcell e\nestcell f\nestcell{\*\nesttableprops\trowd\cellx1000\cellx3900\cellx5000\nestrow}\itap1\cell\row`,
    '| a | b |\n| --- | --- |\n| c | d; e; f |',
  ],
])
  test(`RTF: ${what}`, async () => assert.deepEqual(await read(rtf(body)), { text, notices }));

for (const [page, bytes, text] of [
  [1252, 'Gr\xfc\xdfe \xc3\xa9', 'Grüße Ã©'],
  [936, '\xd2\xbb', '一'],
])
  test(`RTF: plain bytes of code page ${page} are not taken for UTF-8`, async () =>
    assert.equal(await textOf(Buffer.from(r`{\rtf1\ansi\ansicpg${page} ${bytes}}`, 'latin1')), text));

test('RTF: a formula that is only a picture is named as missing', async () => {
  assert.deepEqual((await read(rtf(r`Area: {\mmath{\*\shppict}}`))).notices, [{ code: 'embedded', detail: '1' }]);
});

test('a sign whose font is unknown is marked as lost', async () => {
  const { text, notices } = await read(docx('<r><rPr><rFonts ascii="Arial"/></rPr><t>\uf0b7 \uf0fe</t></r>'));
  assert.deepEqual([text, notices], ['• \uFFFD', [{ code: 'lost-characters', detail: '1' }]]);
});

/** report.doc with a change to its table stream, which `change` gets from the start of the structure of that number. */
function changedDoc(structure, change) {
  const streams = Object.fromEntries(
    [...openCompoundFile(fixture('report.doc')).streams].map(([name, bytes]) => [name, Buffer.from(bytes())]),
  );
  change(streams['1table'].subarray(streams.worddocument.readUInt32LE(0x9a + 8 * structure)));
  return compoundFile(streams);
}

for (const [what, content] of [
  ['a stray position among its headers', changedDoc(11, (headers) => headers.writeInt32LE(-1, 8))],
  ['fewer styles than it announces', changedDoc(1, (styles) => styles.writeUInt16LE(styles.readUInt16LE(2) + 1, 2))],
])
  test(`a DOC with ${what} is read`, async () =>
    assert.deepEqual(await read(content), await read(fixture('report.doc'))));

test('an EPUB is read in the order of its spine', async () => {
  assert.deepEqual(await read(zip(EPUB_PARTS)), { text: '# First day\n\nThen lunch.', notices: [] });
});

test('a chapter that is missing from an EPUB is named', async () => {
  const { text, notices } = await read(zip({ ...EPUB_PARTS, 'text/a.xhtml': '' }));
  assert.match(text, /First day[^]*damaged/);
  assert.deepEqual(notices, [{ code: 'parts-damaged', detail: 'text/a.xhtml' }]);
});

const LOCKED = '<encryption><CipherReference URI="text/a.xhtml"/></encryption>';

for (const [what, content, failure] of [
  ['a locked EPUB', zip({ ...EPUB_PARTS, 'META-INF/encryption.xml': LOCKED }), { code: 'password' }],
  ['an encrypted DOC', compoundFile({ WordDocument: u16(0xa5ec, 0xc1, 0, 0, 0, 0x100) }), { code: 'password' }],
  ['Word 95', compoundFile({ WordDocument: u16(0xa5dc, 0x68, 0, 0, 0, 0) }), { code: 'old-office', detail: '.doc' }],
])
  test(`${what} is refused with its cause`, () => assert.rejects(read(content), failure));

function wordFile(body, styles = '') {
  const level = (id, pattern) =>
    `<abstractNum abstractNumId="${id}"><lvl ilvl="0"><start val="1"/><lvlText val="${pattern}"/></lvl></abstractNum><num numId="${id}"><abstractNumId val="${id}"/></num>`;
  return zip({
    'word/document.xml': `<document><body>${body}</body></document>`,
    'word/_rels/document.xml.rels':
      '<Relationships><Relationship Id="a" Type="/numbering" Target="lists.xml"/><Relationship Id="b" Type="/styles" Target="styles.xml"/></Relationships>',
    'word/lists.xml': `<numbering>${level(1, '%1')}${level(2, '§ %1')}${level(3, '%1.')}</numbering>`,
    'word/styles.xml': `<styles>${styles}</styles>`,
  });
}
const numbered = (list, content = '', options = '') =>
  `<p><pPr>${options}<numPr><numId val="${list}"/></numPr></pPr>${content}</p>`;
const TASKS = ['Pack', 'Move'];

for (const [format, file] of Object.entries({
  DOCX: wordFile(
    `<tbl>${TASKS.map((task) => `<tr><tc>${numbered(1)}</tc><tc><p>${t(task)}</p></tc></tr>`).join('')}</tbl>`,
  ),
  RTF: `{\\rtf1 ${TASKS.map((task, index) => String.raw`\trowd\cellx9\cellx99{\listtext ${index + 1}\tab}\intbl\ls1\cell\pard\intbl ${task}\cell\row`).join('')}}`,
  ODT: zip({
    'content.xml': `<document-content><automatic-styles><list-style name="L"><list-level-style-number level="1" num-format="1"/></list-style></automatic-styles><body><text><table>${TASKS.map(
      (task) =>
        `<table-row><table-cell><list style-name="L" continue-numbering="true"><list-item><p/></list-item></list></table-cell><table-cell><p>${task}</p></table-cell></table-row>`,
    ).join('')}</table></text></body></document-content>`,
  }),
}))
  test(`${format}: a column that a list numbers keeps its numbers`, async () =>
    assert.equal(await textOf(file), '| 1 | Pack |\n| --- | --- |\n| 2 | Move |'));

const BULLETED = ['5', '€ 7', 'Ink'];

for (const [format, file] of Object.entries({
  RTF: rtf(
    r`\trowd\cellx9\cellx99\intbl - 3\cell${BULLETED.map((item) => r`{\listtext\bullet\tab}\ls1 ${item}`).join('\\par')}\cell\row`,
  ),
  ODT: zip({
    'content.xml': `<document-content><body><text><table><table-row><table-cell><p>- 3</p></table-cell><table-cell><list>${BULLETED.map(
      (item) => `<list-item><p>${item}</p></list-item>`,
    ).join('')}</list></table-cell></table-row></table></text></body></document-content>`,
  }),
}))
  test(`${format}: a bullet in a cell does not look like a minus`, async () =>
    assert.equal(await textOf(file), '| - 3 | * 5<br>* € 7<br>- Ink |\n| --- | --- |'));

test('a heading or an item may be only its number, unless it is hidden', async () => {
  const heading = numbered(2, '', '<outlineLvl val="0"/>');
  const items = numbered(3, t('Rent')) + numbered(3) + numbered(3, '', '<rPr><vanish/></rPr>');
  assert.equal(await textOf(wordFile(heading + items)), '# § 1\n\n1. Rent\n2.');
});

const [BOLD, STRUCK, HIDDEN, SHIFT, CHARACTER_STYLE, OPPOSITE] = [0x835, 0x837, 0x83c, 0x2a48, 0x4a30, 0x81];
const styled = (style, content) => `<p><pPr><pStyle val="${style}"/></pPr>${content}</p>`;

for (const [format, file] of Object.entries({
  DOC: word97(
    [
      { forParagraphs: true, run: sprm(BOLD, 1) },
      { forParagraphs: true, run: sprm(HIDDEN, OPPOSITE) },
      { forParagraphs: true, base: 1, run: sprm(BOLD, 1) },
      { forParagraphs: true, run: sprm(STRUCK, 1) },
      { run: sprm(SHIFT, 1) },
    ],
    [
      [2, ['Fill in the price.']],
      [3, ['90'], [' 80', sprm(STRUCK, OPPOSITE)]],
      [0, ['10'], ['3', sprm(CHARACTER_STYLE, 4)]],
    ],
  ),
  DOCX: wordFile(
    styled('tip', t('Fill in the price.')) +
      styled('old', `${t(90)}<r><rPr><strike val="0"/></rPr><t> 80</t></r>`) +
      styled('loud', `${t(10)}<r><rPr><rStyle val="power"/></rPr><t>3</t></r>`),
    `<style styleId="hidden"><rPr><vanish/></rPr></style><style styleId="tip"><basedOn val="hidden"/></style>
    <style styleId="old"><rPr><strike/></rPr></style><style styleId="loud"><rPr><b/></rPr></style>
    <style styleId="power"><rPr><vertAlign val="superscript"/></rPr></style>`,
  ),
  ODT: zip({
    'styles.xml': `<document-styles><styles>${[
      ['paragraph', 'tip', 'display="none"'],
      ['paragraph', 'old', 'text-line-through-style="solid"'],
      ['paragraph', 'loud', 'font-weight="bold"'],
      ['text', 'new', 'text-line-through-style="none"'],
      ['text', 'power', 'text-position="super"'],
    ]
      .map(([family, name, look]) => `<style family="${family}" name="${name}"><text-properties ${look}/></style>`)
      .join('')}</styles></document-styles>`,
    'content.xml': `<document-content><body><text><p style-name="tip">Fill in the price.</p>
      <p style-name="old">90<span style-name="new"> 80</span></p>
      <p style-name="loud">10<span style-name="power">3</span></p></text></body></document-content>`,
  }),
}))
  test(`${format}: a style may hide, strike or raise text`, async () =>
    assert.equal(await textOf(file), '~~90~~ 80\n\n10<sup>3</sup>'));
