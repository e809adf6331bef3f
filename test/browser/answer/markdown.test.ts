import { expect } from 'chai';
import fc from 'fast-check';
import { html, render } from 'lit';
import { renderMarkdown } from '../../../src/ui/markdown/markdown.js';
import { translate } from '../../../src/ui/localize.js';
import { expectAccessible } from '../../support/axe.js';
import { mount } from '../../support/mount.js';
import { lettersAndDigits, replies, REPORT } from '../../support/replies.js';

const localize = (id, parameters) => translate(id, 'en', parameters);
const show = (markdown) => mount(html`<div>${renderMarkdown(markdown, localize)}</div>`);
const texts = (root, selector) => [...root.querySelectorAll(selector)].map((node) => node.textContent.trim());

const SAMPLE = [
  '# Plan\n\nR&D &amp; *more* \\*stars\\* `a &lt; b` [docs][1]\nnext line',
  '3. three\n4. four\n   - [x] inner',
  '> quoted',
  '| A | B |\n| - | -: |\n| one<br>two | 2 |',
  '```js\nif (a < b) {}\n```',
  '[1]: https://docs.invalid/?a=1&amp;b=2',
].join('\n\n');

describe("an answer's Markdown", () => {
  it('has headings, lists, tables, code and links', async () => {
    const root = await show(SAMPLE);
    expect(texts(root, 'h3, p, em, td, pre')).to.deep.equal([
      ...['Plan', 'R&D & more *stars* a &lt; b docsnext line', 'more', 'quoted', 'onetwo', '2', 'if (a < b) {}'],
    ]);
    expect([root.querySelector('ol').start, root.querySelectorAll('br').length]).to.deep.equal([3, 2]);
    expect(root.querySelector('a')).to.include({ href: 'https://docs.invalid/?a=1&b=2', rel: 'noopener noreferrer' });
    await expectAccessible(root);
  });

  it('ends up the same when it arrives letter by letter, and leaves finished blocks alone', async () => {
    const root = await mount(html`<div></div>`);
    let heading;
    for (let length = 1; length <= SAMPLE.length; length += 1) {
      render(html`${renderMarkdown(SAMPLE.slice(0, length), localize)}`, root);
      heading ??= root.querySelector('h3');
    }
    const markup = (node) =>
      [...node.querySelectorAll('*')].map(({ localName, attributes, textContent }) => [
        localName,
        [...attributes].map(({ name, value }) => `${name}=${value}`).sort(),
        textContent,
      ]);
    expect(markup(root)).to.deep.equal(markup(await show(SAMPLE)));
    expect(root.querySelector('h3')).to.equal(heading);
  });

  it('loads nothing and runs nothing', async () => {
    const root = await show(
      [
        '![chart](https://images.invalid/a.png) ![](/local.png) <img src="/x.png" onerror="alert(1)">',
        '<script>alert(1)</script>',
        '<style>body { display: none }</style>',
        '[a](javascript:alert(1)) [b](java&#115;cript:alert(1)) <javascript:alert(1)> [c](data:text/html,x) [d](/sign-out)',
      ].join('\n\n'),
    );
    expect([...new Set([...root.querySelectorAll('*')].map((node) => node.localName))]).to.deep.equal(['p', 'a']);
    expect(texts(root, 'a')).to.deep.equal(['Image: chart']);
    expect(root.textContent).to.contain('<script>alert(1)</script>');
  });

  it('shows every letter and digit of a reply, in order', async () => {
    const root = await mount(html`<div></div>`);
    const asWritten = ({ source }) => source;
    const shownText = (node) => {
      let number = node.start - 1;
      const marker = (child) =>
        node.localName === 'ol' && child.localName === 'li' ? (number = child.value || number + 1) : '';
      return node instanceof Text
        ? node.data
        : [...node.childNodes].map((child) => marker(child) + shownText(child)).join('');
    };
    const property = fc.property(replies, (reply) => {
      render(html`${renderMarkdown(reply, localize, asWritten)}`, root);
      expect(lettersAndDigits(shownText(root))).to.equal(lettersAndDigits(reply));
    });
    fc.assert(property, { seed: 23, numRuns: 1000 });
  });

  it('gives each block the direction of its text', async () => {
    const root = await show(`${REPORT}\n- An English item\n\n> שלום\n\n| البند |\n|-|\n| 89 |`);
    const fromRight = [...root.querySelectorAll('h3, h4, li, blockquote, td')].filter((node) =>
      node.matches(':dir(rtl)'),
    );
    expect(fromRight.map((node) => node.textContent.trim())).to.deep.equal([
      'الخطوات',
      'Word هو برنامج جيد',
      'שלום',
      '89',
    ]);
  });

  for (const [before, after] of [
    ['Receipts are', ' due\nsoon'],
    ['Receipts are **due', '** soon'],
    ['- Receipts are', ' due\n\n- Next'],
    ['```\nReceipts are', ' due\n```'],
    ['| A |\n|-|\n| Receipts are', ' due |\n| b |'],
  ]) {
    it(`keeps a selection while ${JSON.stringify(before)} grows`, async () => {
      const root = await mount(html`<div></div>`);
      const draw = (text) => render(html`${renderMarkdown(text, localize)}`, root);
      draw(before);
      const nodes = [...root.querySelectorAll('*')].flatMap((element) => [...element.childNodes]);
      const text = nodes.find((node) => node.data?.startsWith('Receipts'));
      getSelection().setBaseAndExtent(text, 0, text, 8);
      draw(before + after);
      expect(getSelection().toString()).to.equal('Receipts');
    });
  }

  it('shows a flood of text whole, and breaks up a pile of accents', async () => {
    const flood = `${'😀'.repeat(30_001)} ${'word '.repeat(9000)}end`;
    expect((await show(flood)).querySelector('p').textContent.trim()).to.equal(flood);
    expect((await show(`a${'\u0301'.repeat(100)}`)).textContent.match(/\u0301+/g)).to.have.length(4);
  });

  it('survives any depth of nesting', async () => {
    for (const depth of [200, 20_000]) expect((await show(`${'>'.repeat(depth)} deep`)).textContent).to.contain('deep');
  });
});
