import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { buildSync } from 'esbuild';
import { node, npm } from './commands.mjs';
import { installExample, useExample } from './example.mjs';
import { submit } from './journey.mjs';
import { compile } from './project.mjs';
import { pluginOf, render, RENDERED } from './rendered.mjs';
import { pageOf, serveSite } from './site.mjs';
import { loaded, visit } from './visit.mjs';

const IMPORTS = "import { StrictMode } from 'react'; import { App } from './react-app.jsx';";
const ON_SERVER = "import { renderToString } from 'react-dom/server'; console.log(renderToString(<App />));";
const IN_BROWSER =
  "import { hydrateRoot } from 'react-dom/client'; hydrateRoot(app, <StrictMode><App /></StrictMode>);";

/** Builds an app for a server and for a browser, and gives their folder. */
function bundleApp(folder, imports) {
  const root = join(folder, 'app');
  const bundle = (code, options) => {
    const stdin = { contents: imports + code, resolveDir: folder, loader: 'jsx' };
    buildSync({ stdin, bundle: true, format: 'esm', jsx: 'automatic', outdir: root, ...options });
  };
  bundle(ON_SERVER, { entryNames: 'server', packages: 'external' });
  bundle(IN_BROWSER, { entryNames: 'client', splitting: true });
  return root;
}

/** Renders test/package/consumer/react-app.jsx on a server, and serves it with the script that hydrates it. */
async function serveApp(t, folder) {
  cpSync('test/package/consumer/react-app.jsx', join(folder, 'react-app.jsx'));
  const root = bundleApp(folder, IMPORTS);
  const markup = (await node(root, 'server.js')).trim();
  assert.match(markup, /^<main [^>]*><assistant-form class="wide">.*<\/main>$/);
  const html = pageOf('<script type="module" src="/client.js"></script>', `<div id="app">${markup}</div>`);
  return (await serveSite(t, { root, files: { '/': html } })).origin;
}

export async function checkWithReact(name, how) {
  const folder = await installExample(name);

  test(`${name} with ${how}`, async (t) => {
    assert.doesNotMatch(await npm(folder, 'run', 'build'), /Critical dependency|Module not found|\[WARNING\]/);
    await useExample(t, (await serveSite(t, { root: join(folder, 'public') })).origin);
  });

  test(`${name} knows the types of the wrappers and the tags`, () => compile(folder, 'react.tsx'));

  test(`${name} hydrates a page with a rendered form, which keeps what was typed before`, async (t) => {
    const lua = pluginOf('{ Type = "TEXT_AREA", Props = { Name = "note", Label = "Note" } }');
    const app = `const App = () => <main suppressHydrationWarning dangerouslySetInnerHTML={{ __html: ${JSON.stringify(await render(lua))} }} />;`;
    const root = bundleApp(folder, `import 'assistant-form'; import { StrictMode } from 'react'; ${app}`);
    const files = {
      '/': pageOf('', `<div id="app">${(await node(root, 'server.js')).trim()}</div>`),
      [RENDERED.src]: lua,
    };
    const page = await visit(t, (await serveSite(t, { root, files })).origin);
    await page.getByRole('textbox', { name: 'Note' }).fill('Early');
    await page.evaluate("import('/client.js').then(() => {})");
    await loaded(page.locator('assistant-form'));
    assert.equal(await page.locator('assistant-form').evaluate((form) => form.values.note), 'Early');
  });

  test(`${name} renders the wrappers on a server, and a later render keeps what is being typed`, async (t) => {
    const page = await visit(t, await serveApp(t, folder));
    const form = page.locator('assistant-form.wide');
    await loaded(form);
    assert.equal(await page.evaluate('form.current.promptFormat'), 'tagged');
    await page.getByRole('textbox', { name: 'Topic' }).fill('Typed');
    await page.evaluate('tick()');
    await page.locator('[data-ticks="1"]').waitFor();
    assert.equal(await page.evaluate('form.current.promptFormat'), 'context');
    await submit(form);
    assert.equal(await page.locator('output:not(:empty)').textContent(), '1 Typed');

    await page.getByRole('textbox', { name: 'Alone' }).pressSequentially('loud');
    await page.waitForFunction("document.querySelector('main > assistant-text-area').value === 'LOUD'");
  });
}
