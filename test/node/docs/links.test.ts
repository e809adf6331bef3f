import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { marked } from 'marked';

const PAGES = ['.', 'docs', 'examples/frameworks']
  .flatMap((folder) => readdirSync(folder).map((name) => join(folder, name)))
  .filter((path) => path.endsWith('.md'));

function tokensOf(page, ...types) {
  const found = [];
  marked.walkTokens(marked.lexer(readFileSync(page, 'utf8')), (token) => {
    if (types.includes(token.type)) found.push(token);
  });
  return found;
}

/** As GitHub makes them. */
const anchorOf = ({ text }) =>
  text
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');
const anchors = new Map(PAGES.map((page) => [page, tokensOf(page, 'heading').map(anchorOf)]));
const links = PAGES.flatMap((page) =>
  tokensOf(page, 'link', 'image')
    .filter(({ href }) => !/^\w+:/.test(href))
    .map(({ href }) => {
      const [path, anchor] = href.split('#');
      return { page, href, anchor, target: path ? join(dirname(page), path) : page };
    }),
);

test('each link within the docs leads to a file and a heading', () => {
  const isBroken = ({ target, anchor }) => !existsSync(target) || (anchor && !anchors.get(target)?.includes(anchor));
  assert.deepEqual(
    links.filter(isBroken).map(({ page, href }) => `${page}: ${href}`),
    [],
  );
});

test('the README leads to each page of the docs', () => {
  const reached = links.filter(({ page }) => page === 'README.md').map(({ target }) => target);
  assert.deepEqual(
    PAGES.filter((page) => dirname(page) === 'docs' && !reached.includes(page)),
    [],
  );
});
