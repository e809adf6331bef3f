import assert from 'node:assert/strict';
import { test } from 'node:test';
import { minifyTemplates } from '../../../scripts/build/lean-templates.mjs';

test('styles lose comments and indentation, and keep the spaces that mean something', () => {
  const source = `css\`
    /* It's a comment. */
    .a :focus,
    .b > .c:not(.d) .e {
      content: attr(data-text) ' ;  /* */';
      margin: \${top} \${side} calc(1px + (2px - 3px));
    }
    @media (a: b) and (c) {}
  \``;
  assert.equal(
    minifyTemplates(source),
    "css`.a :focus,.b>.c:not(.d) .e{content:attr(data-text) ' ;  /* */';margin:${top} ${side} calc(1px + (2px - 3px));}@media (a:b) and (c){}`",
  );
});

test('markup keeps one space for a line end, also in a nested template', () => {
  const source = 'html`<b\n  id=${id}\n>a</b>\n    ${html`<i>\n  b</i>`}`';
  assert.equal(minifyTemplates(source), 'html`<b id=${id} >a</b> ${html`<i> b</i>`}`');
});

test('markup loses the spaces beside a block, and only those', () => {
  const source = 'html`\n <div class=${a}>\n  ${b} <i>c</i>\n </div>\n <dialog> </dialog>`';
  assert.equal(minifyTemplates(source), 'html`<div class=${a}>${b} <i>c</i></div><dialog> </dialog>`');
});

test('other templates stay as they are', () => {
  const source = 'html`${`a\n  b`}`; lua`a\n  b`; // css` a `';
  assert.equal(minifyTemplates(source), source);
});
