import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { test } from 'node:test';
import { marked } from 'marked';
import { install, npm } from './support/commands.mjs';
import { TARBALL, WORK } from './support/packed.mjs';
import { serveSite } from './support/site.mjs';
import { loaded, visit } from './support/visit.mjs';

const blocksOf = (page, lang) =>
  marked
    .lexer(readFileSync(page, 'utf8'))
    .filter((token) => token.type === 'code' && token.lang === lang)
    .map(({ text }) => text);

const root = join(WORK, 'readme');
mkdirSync(root);
await npm(root, 'init', '--yes');
await install(root, TARBALL);
writeFileSync(join(root, 'plugin.lua'), blocksOf('README.md', 'lua')[0]);
writeFileSync(join(root, 'index.html'), blocksOf('README.md', 'html')[0]);

async function openPage(t) {
  const page = await visit(t, (await serveSite(t, { root })).origin);
  assert.equal(await loaded(page.locator('assistant-form')), 'ready');
  return { page, term: page.getByRole('textbox', { name: 'Term' }) };
}

test("the README's plugin and page give the README's prompt", async (t) => {
  assert.ok(blocksOf('README.md', 'sh').some((block) => block.includes(`npm install ./${basename(TARBALL)}`)));
  const { page, term } = await openPage(t);
  await term.pressSequentially('depreciation');
  await page.getByRole('button', { name: 'Explain' }).click();
  assert.equal(await page.locator('#prompt:not(:empty)').textContent(), blocksOf('README.md', 'text')[0]);
  assert.deepEqual(await page.locator('assistant-form').evaluate((form) => form.diagnostics), []);
});

const CARELESS_SHORTCUT = `document.addEventListener('keydown', (event) => {
  if (event.key === '/' && event.target.localName !== 'input') openSearch();
});`;
const answerWith = (text) => blocksOf('docs/questions.md', 'js').find((block) => block.includes(text));

for (const [name, script, searches] of [
  ['a careless shortcut fires while the user types', CARELESS_SHORTCUT, 2],
  ['the shortcut of the docs fires only outside the form', answerWith('composedPath'), 1],
  ['the docs keep keys from a careless shortcut', CARELESS_SHORTCUT + answerWith('stopPropagation'), 1],
]) {
  test(name, async (t) => {
    const { page, term } = await openPage(t);
    await page.evaluate(`window.searches = 0;
      const openSearch = () => searches++, form = document.querySelector('assistant-form');
      ${script}`);
    await page.keyboard.press('/');
    await term.pressSequentially('a/b');
    assert.deepEqual([await term.inputValue(), await page.evaluate('searches')], ['a/b', searches]);
  });
}
