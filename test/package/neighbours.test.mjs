import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { buildSync } from 'esbuild';
import { completeJourney } from './support/journey.mjs';
import { CONSUMER, WORK } from './support/packed.mjs';
import { FORM, pageOf, SCRIPT, serveSite } from './support/site.mjs';
import { loaded, visit } from './support/visit.mjs';

/** Bundles a host's script with the packages of the folder `resolveDir`, and gives a tag that loads it. */
function hostScript(name, contents, resolveDir) {
  const options = { bundle: true, splitting: true, format: 'esm', entryNames: name, outdir: join(WORK, 'host') };
  buildSync({ stdin: { contents, resolveDir }, ...options });
  return `<script type="module" src="/${name}.js"></script>`;
}

const open = async (t, head, body) =>
  visit(t, (await serveSite(t, { root: join(WORK, 'host'), files: { '/': pageOf(head, body) } })).origin);

const theirs = hostScript('material', "import '@material/web/all.js'; import 'cally';", process.cwd());
const bundled = hostScript('bundled', "export * from 'assistant-form';", CONSUMER);

for (const [order, head] of Object.entries({ before: theirs + SCRIPT, after: SCRIPT + theirs })) {
  test(`a host's own Material Web and calendar, loaded ${order}`, async (t) => {
    const page = await open(t, head, `<md-outlined-text-field label="Search"></md-outlined-text-field>${FORM}`);
    await completeJourney(page.locator('assistant-form'));
    await page.getByRole('textbox', { name: 'Search' }).fill('theirs');
    assert.equal(await page.locator('md-outlined-text-field').evaluate(({ value }) => value), 'theirs');
  });
}

for (const [first, head] of Object.entries({ script: SCRIPT + bundled, bundle: bundled + SCRIPT })) {
  test(`the library loaded twice, the ${first} first`, async (t) => {
    const page = await open(t, head, FORM);
    await completeJourney(page.locator('assistant-form'));
    for (const [copy, word] of [
      ['/bundled.js', 'Undo all'],
      ['/lib/assistant-form.js', 'Start again'],
    ]) {
      await page.evaluate(
        `import('${copy}').then((library) => library.addLanguage('en', { 'form.reset': '${word}' }))`,
      );
      await page.getByRole('button', { name: word }).waitFor();
    }
  });
}

test('one tag alone registers no other, and a second copy may bring the form later', async (t) => {
  const alone = hostScript('alone', "import 'assistant-form/elements/text-area.js';", CONSUMER);
  const page = await open(
    t,
    alone,
    `<form><assistant-text-area name="a" label="Alone"></assistant-text-area></form>${FORM}`,
  );
  await page.getByRole('textbox', { name: 'Alone' }).fill('text');
  const state = () => [new FormData(document.forms[0]).get('a'), Boolean(customElements.get('assistant-form'))];
  assert.deepEqual(await page.evaluate(state), ['text', false]);

  await page.evaluate("import('/lib/assistant-form.js').then(() => {})");
  assert.equal(await loaded(page.locator('assistant-form')), 'ready');
  await completeJourney(page.locator('assistant-form'));
});
