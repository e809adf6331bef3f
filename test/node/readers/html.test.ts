import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { readPage } from '../../../src/readers/read-page.js';
import { read, readOptions, textOf } from '../../support/read-file.js';

const bodyOf = (html) => textOf(`<!doctype html>${html}`);
const CHECKLIST = '- [x] Book\n- [ ] Send';

for (const [kind, html] of Object.entries({
  'tick boxes': '<ul><li><input type="checkbox" checked hidden>Book<li><input type="checkbox"> Send</ul>',
  'radio buttons': '<ul><li><input type="radio" checked>Book<li><input type="radio">Send</ul>',
  roles: '<ul><li role="checkbox" aria-checked="true">Book<li role="checkbox" aria-checked="false">Send</ul>',
  classes: '<ul class="inline-task-list"><li class="checked">Book<li>Send</ul>',
  'data attributes': '<ul><li data-checked="true"><p>Book</p><li data-checked="false"><p>Send</p></ul>',
}))
  test(`a checklist of ${kind} keeps what is done and what is open`, async () => {
    assert.equal((await bodyOf(html)).replace(/\] +/g, '] '), CHECKLIST);
  });

test('a checklist in a fetched article keeps its ticks', async () => {
  const prose = `<p>${'The canteen opens at noon, and the kitchen closes at two. '.repeat(12)}</p>`;
  const page = `<!doctype html><article>${prose}<ul><li><input type="checkbox" checked>Book<li><input type="checkbox">Send</ul></article>`;
  const { text } = await readPage('site.example', readOptions({ pageFetcher: async () => new Response(page) }));
  assert.ok(text.endsWith(CHECKLIST), text);
});

test('entries and icons are read, and a password is not', async () => {
  const form =
    '<p>City <input value="Bonn"> Size <select><option>S<option selected>M</select><input type="password" value="secret">';
  assert.equal((await bodyOf(form)).replace(/ +/g, ' '), 'City Bonn Size M');
  assert.match(
    await bodyOf('<table><tr><td>Lift<td><i class="fa fa-check"></i><td><svg aria-label="No"></svg></table>'),
    /Lift \| ✓ \| No/,
  );
});

test('what only a font or a style tells is kept', async () => {
  const html = `<style>.old { text-decoration: line-through } span.tick { font-family: "Wingdings" }</style>
    <p><font face="Symbol">£ <span style="font-family: Arial">5 a</span> <span>m</span></font>g <span class="tick">þ</span>
    <span class="old">90</span> 10<span style="vertical-align: super">6</span>`;
  assert.equal(await bodyOf(html), '≤ 5 a μg ☑ ~~90~~ 10<sup>6</sup>');
});

const [a, b, two, plus] = ['<mi>a</mi>', '<mi>b</mi>', '<mn>2</mn>', '<mo>+</mo>'];
for (const [expected, mathml] of Object.entries({
  '(a+b)/2': `<mfrac><mrow>${a}${plus}${b}</mrow>${two}</mfrac>`,
  'a/(2b)': `<mfrac>${a}<mrow>${two}${b}</mrow></mfrac>`,
  '(a/b)^2': `<msup><mfrac>${a}${b}</mfrac>${two}</msup>`,
  '(a/2)b': `<mfrac>${a}${two}</mfrac>${b}`,
  '√(a+b)': `<msqrt>${a}${plus}${b}</msqrt>`,
  'a^2 b': `<semantics><mrow><msup>${a}${two}</msup>${b}</mrow><annotation>a^2b</annotation></semantics>`,
}))
  test(`the formula ${expected} has the brackets that it needs`, async () => {
    assert.equal(await bodyOf(`<p><math>${mathml}</math>`), expected);
  });

const TABLE =
  '<table><tr><td>Item<td>Stock<td>Ordered<tr><td>Paper<td><td>40<tr><td>Toner<td><table><tr><td>black<td>3<tr><td>red<td>1</table><td>5</table>';

test('a table with a table in one cell keeps its rows', async () => {
  assert.match(await bodyOf(TABLE), /\| Paper \| {2}\| 40 \|\n\| Toner \| black; 3<br>red; 1 \| 5 \|$/);
});

test('a bullet in a cell does not look like a minus', async () => {
  const list = '<ul><li><b>5</b><li>Ink</ul>';
  assert.equal(
    await bodyOf(`${list}<table><tr><th>Loss<th>Gain<tr><td>- 3<td>${list}</table>`),
    '- **5**\n- Ink\n\n| Loss | Gain |\n| --- | --- |\n| - 3 | * **5**<br>- Ink |',
  );
});

test('a list counts as it is shown', async () => {
  assert.equal(
    await bodyOf('<ol><li value="7">a<li>b</ol><ol reversed><li>c<li>d</ol><ol type="a"><li>e</ol>'),
    '7. a\n8. b\n\n2. c\n1. d\n\n- a. e',
  );
});

test('a cut or damaged page is read as far as it goes', async () => {
  const whole = Buffer.from(
    `<!doctype html><p>Start</p>${TABLE}<math><mfrac>${a}${two}</mfrac></math><ol start="2"><li><font face="Symbol">m`,
  );
  const property = fc.asyncProperty(
    fc.integer({ min: 27, max: whole.length - 1 }),
    fc.option(fc.nat(255)),
    async (at, byte) => {
      assert.match((await read(byte === null ? whole.subarray(0, at) : whole.with(at, byte))).text, /^Start/);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 100 });
});

test('a tag with an impossible name does not spoil the page', async () => {
  assert.equal(await bodyOf('<p a"b=1 1:c>Write to <anna@example.org> today</p>'), 'Write to today');
});

test('text that is struck out twice is marked once', async () => {
  assert.equal(await bodyOf('<p><s><del>old</del></s> new</p>'), '~~old~~ new');
});
