import assert from 'node:assert/strict';
import { test } from 'node:test';
import { blocksToHtml } from '../../../src/answer/export/html.js';
import { directionOf } from '../../../src/answer/markdown/direction.js';
import { parseMarkdown } from '../../../src/answer/markdown/parse.js';

const { raw } = String;
/** The tree in short. */
const outline = (markdown, options) =>
  blocksToHtml(parseMarkdown(markdown, options)).replace(
    / (dir|align|border|cell\w+)="[^"]*"|<\/?(p|thead|tbody)\b[^>]*>/g,
    '',
  );
const linksOf = (markdown) =>
  parseMarkdown(markdown)[0].content.flatMap((inline) => inline.content?.[0].href ?? inline.href ?? []);

test('marks that a model means as text stay', () => {
  for (const text of [
    '3~5 days, 20~30 euros, ~5 or ~6, 1~~2 and 3~~4',
    '5*3*2 euros, a*b*c, 2*x + 3*y, (a+b)*(c+d)*e, 5%*3*$4, x**2 + y**2',
    '长*宽*高, 3米*4米*5米',
    'Kolleg*innen und Chef*innen',
    '138****5678, ****-****-1234, ***-**-1234, Name: ____, Date: ____',
    'src/**/*.ts, lib/*.js, docs/_drafts_/a, __init__.py',
    'COUNT(*) or COUNT(*), */5 and */10',
    raw`\\files01\staff\_forms, \\10.0.0.1\c$\.a and \\?\C:\_a`,
    raw`C:\Program Files (x86)\.cache\_a\*.txt, D:\#1\(old)\[2]`,
    raw`%APPDATA%\.app, ..\..\_b, HKLM\Software\_c, Users\.ssh`,
    'items[0](x), [the form](/forms/a.pdf) and [^a-z]',
    '[Verdict]: Rejected',
    '>50% agree',
    '+ 20 euros',
    '2024. A good year',
    '007. Bond',
    '<div hidden>secret</div> <!-- note -->',
  ]) {
    const [block, ...others] = parseMarkdown(text);
    assert.deepEqual([block.type, block.content?.join(''), others], ['paragraph', text, []]);
  }
});

test('marks that a model means as markup work', () => {
  for (const [markdown, expected] of [
    [
      '*a* **b** ***c*** _d_ __Ee__ ~~f~~',
      '<em>a</em> <strong>b</strong> <em><strong>c</strong></em> <em>d</em> <strong>Ee</strong> <s>f</s>',
    ],
    ['**5*3** and *2*4*', '<strong>5*3</strong> and <em>2*4</em>'],
    ['**注意：**请看第**3**条', '<strong>注意：</strong>请看第<strong>3</strong>条'],
    ['これは**「重要」**です', 'これは<strong>「重要」</strong>です'],
    ['**서울(Seoul)**은', '<strong>서울(Seoul)</strong>은'],
    ['**Cons: ** none\n** Pros:** all', '<strong>Cons: </strong> none<br><strong> Pros:</strong> all'],
    [raw`\*a\* my\_name C:\\Users\\me **C:\temp\**`, raw`*a* my_name C:\Users\me <strong>C:\temp\</strong>`],
    ['30 days.[^1]\n\n[^1]: Handbook.pdf', '30 days.<sup>[1]</sup><sup>[1]</sup> Handbook.pdf'],
    ['[a](https://a.invalid "Title")', '<a href="https://a.invalid">a</a> (Title)'],
    ['30[1]\n\n[1]: https://a.invalid', '30<a href="https://a.invalid">[1]</a>'],
    ['[1]: https://a.invalid', '[1]: <a href="https://a.invalid">https://a.invalid</a>'],
    ['```md\n```js\na\n```\nb\n```\nc', '<small>md</small><pre>\n```js\na\n```\nb</pre>c'],
  ]) {
    assert.equal(outline(markdown), expected);
  }
});

test('an address ends where its sentence goes on', () => {
  for (const [markdown, href] of [
    ['请访问 https://a.invalid/leave，然后提交。', 'https://a.invalid/leave'],
    ['（https://a.invalid/b）を参照', 'https://a.invalid/b'],
    ['https://a.invalid/b에서 확인', 'https://a.invalid/b'],
    ['https://a.invalid/wiki/中。', 'https://a.invalid/wiki/%E4%B8%AD'],
    ['انظر https://a.invalid/b، ثم', 'https://a.invalid/b'],
    ['(see https://a.invalid/_b_/c_(d)).', 'https://a.invalid/_b_/c_(d)'],
    ['**https://a.invalid/b**: yes', 'https://a.invalid/b'],
    ['https://a.invalid/b[1]', 'https://a.invalid/b'],
    ['见www.a.invalid。', 'http://www.a.invalid'],
    ['Ask first_last@a.invalid.', 'mailto:first_last@a.invalid'],
  ]) {
    assert.deepEqual(linksOf(markdown), [href]);
  }
});

test('a list keeps the numbers that a model gave it', () => {
  const numbers = (markdown, options) => outline(markdown, options).match(/(?<=start=")\d+/g);
  assert.deepEqual(numbers('3. a\n4. b\n7. c\n2. d'), ['3', '7', '2']);
  assert.deepEqual(numbers('1. a\n1. b'), ['1', '1']);
  assert.deepEqual(numbers('1. a\n1. b', { isDocument: true }), ['1']);
});

test('a table keeps surplus cells and a bar in code, and ends at a line without a bar', () => {
  const [{ head, rows }, after] = parseMarkdown('| A | B |\n|---|\n| `a|b` | c\\|d | e |\n| f |\nAfter');
  assert.deepEqual(head, [['A'], ['B'], []]);
  assert.deepEqual(rows, [
    [[{ type: 'code', text: 'a|b' }], ['c|d'], ['e']],
    [['f'], [], []],
  ]);
  assert.deepEqual(after.content, ['After']);
});

test('the direction is that of the words', () => {
  const texts = ['مرحبا', 'Excel هو برنامج', '`a b c` שלום', 'The word مرحبا', 'مرحبا is a word for hello', '42'];
  assert.deepEqual(
    texts.map((text) => directionOf(parseMarkdown(text))),
    ['rtl', 'rtl', 'rtl', 'ltr', 'ltr', undefined],
  );
});

test('what passes a limit is plain text, and whole', () => {
  for (const rest of [
    `${'|a'.repeat(600)}|\n${'|-'.repeat(600)}|\n${'|x\n'.repeat(600)}|y`,
    `${'- *a* *b* *c*\n'.repeat(5000)}- d`,
    `${'word '.repeat(4001)}end`,
    'word '.repeat(50_000),
  ]) {
    assert.deepEqual(parseMarkdown(`Before\n\n${rest}`), [
      { type: 'paragraph', content: ['Before'] },
      { type: 'verbatim', text: rest },
    ]);
  }
  assert.deepEqual(parseMarkdown('a\n\n'.repeat(5001)).at(-1), { type: 'verbatim', text: 'a\n\n' });
  for (const [before, after] of [
    ['> ', ''],
    ['- ', ''],
    ['**a ', ' b**'],
    ['[', ']'],
  ])
    assert.match(outline(`${before.repeat(5000)}deep${after.repeat(5000)}`), /deep/);
});

test('a formula that would make a link or much work is text', () => {
  for (const tex of [
    raw`\eqref{a}`,
    raw`\def\a#1{#1#1}\a{\a{x}}`,
    raw`\begin{alignat}{9999999}a\end{alignat}`,
    raw`\begin{matrix}${'&'.repeat(300)}${'\\\\'.repeat(300)}\end{matrix}`,
    `${raw`\cancelto{a}{`.repeat(9)}x${'}'.repeat(9)}`,
    `${raw`\sqrt{`.repeat(99)}x${'}'.repeat(99)}`,
  ]) {
    assert.deepEqual(parseMarkdown(`$$${tex}$$`)[0].content, [`$$${tex}$$`]);
  }
});

test('a per cent sign in a formula is no comment', () => {
  assert.equal(parseMarkdown(raw`\(5% + 6\%\)`)[0].content[0].tex, raw`5\% + 6\%`);
});
