import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { SaxesParser } from 'saxes';
import { markdownToDocx, textToDocx } from '../../../src/answer/export/docx.js';
import { markdownToHtml, textToHtml } from '../../../src/answer/export/html.js';
import { lettersAndDigits, replies, REPORT } from '../../support/replies.js';

const OPTIONS = { title: 'R&D <1>', language: 'de' };

async function partsOf(blob) {
  const files = unzipSync(new Uint8Array(await (await blob).arrayBuffer()));
  return (name) => strFromU8(files[name]);
}

/** The text of each paragraph. It fails on XML that is not well-formed. */
function paragraphsOf(xml) {
  const [parser, paragraphs] = [new SaxesParser(), ['']];
  parser.on('text', (text) => (paragraphs[paragraphs.length - 1] += text));
  parser.on(
    'opentag',
    ({ name }) => (paragraphs[paragraphs.length - 1] += { 'w:tab': '\t', 'w:br': '\n' }[name] ?? ''),
  );
  parser.on('closetag', ({ name }) => name === 'w:p' && paragraphs.push(''));
  parser.write(xml).close();
  return paragraphs.slice(0, -1);
}

test("a Word file has Word's own headings, lists, tables, links and equations", async () => {
  const part = await partsOf(markdownToDocx(REPORT, OPTIONS));
  const body = part('word/document.xml');
  assert.deepEqual(paragraphsOf(body), [
    ...['Plan', 'Takes 3~5 days & costs 5*3 euros, see the rules and <b>this</b>.', 'Open', '☑ Inner', 'Run', 'Skip'],
    ...['Item', 'Cost', 'Train\nBus', '89', '', 'py', 'if a  < b:', '\tpass', 'So 12 and $\\nosuch{x}$.'],
    ...['الخطوات', 'Word هو برنامج جيد'],
  ]);
  assert.match(body, /"Heading1".*<w:hyperlink.*<w:ilvl w:val="1"\/>.*<w:tblHeader\/>.*"Code".*<m:oMath><m:f>/s);
  assert.match(body, /"Heading2"\/><w:bidi\/>.*<w:r><w:t [^>]*>Word<\/w:t><\/w:r><w:r><w:rPr><w:rtl\/>/s);
  assert.match(part('word/numbering.xml'), /<w:start w:val="3"\/>.*<w:start w:val="7"\/>/s);
  assert.match(part('word/_rels/document.xml.rels'), /Target="https:\/\/docs.invalid\/\?a=1&amp;b=2"/);
  assert.match(part('word/styles.xml'), /<w:lang w:val="de"\/>/);
  assert.match(part('docProps/core.xml'), /R&amp;D &lt;1&gt;/);
});

test('exact text keeps its spaces, and loses only what XML cannot hold', async () => {
  const part = await partsOf(textToDocx('  # a\t*b*\r\n\n{list1-0} \x1b\ud800', OPTIONS));
  assert.deepEqual(paragraphsOf(part('word/document.xml')), ['  # a\t*b*', '', '{list1-0} \ufffd\ufffd']);
  assert.equal(textToHtml('<a>  b\nc'), '<p dir="ltr">&#60;a&#62; &nbsp;b<br>c</p>');
});

test('HTML for the clipboard has real structure, no styles, and no markup from the reply', () => {
  const html = markdownToHtml(REPORT);
  assert.match(html, /<h1.*<ol dir="ltr" start="3">.*<ul.*start="7".*<table.*<td align="right".*<pre.*<ul dir="rtl">/s);
  assert.doesNotMatch(html, /<b>|style=/);
});

test('the clipboard and the Word file have the same letters and digits', async () => {
  const property = fc.asyncProperty(replies, async (given) => {
    const reply = given.replaceAll('$', ''); // Only Word has equations.
    const inWord = paragraphsOf((await partsOf(markdownToDocx(reply, OPTIONS)))('word/document.xml')).join('');
    const onClipboard = markdownToHtml(reply).replace(/<[^>]*>|&#?\w+;/g, '');
    assert.equal(lettersAndDigits(inWord), lettersAndDigits(onClipboard));
  });
  await fc.assert(property, { seed: 23, numRuns: 40 });
});
