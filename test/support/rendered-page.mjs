import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { staticFiles } from '../../scripts/demo/static-files.mjs';
import { loopbackServer } from './loopback-server.ts';

/** Runs in the page. */
export async function wake() {
  const script = Object.assign(document.createElement('script'), { type: 'module', src: '/lib/loader.js' });
  document.head.append(script);
  await customElements.whenDefined('assistant-form');
  await document.querySelector('assistant-form').settled();
}

/** Runs in the page. Gives the place and the text of each part that shows. */
export function drawnParts() {
  const within = (root) =>
    [...root.querySelectorAll('*')].flatMap((element) => [
      element,
      ...(element.shadowRoot ? within(element.shadowRoot) : []),
    ]);
  return within(document.querySelector('assistant-form').shadowRoot)
    .filter((element) => element.matches('[part], .label, path') && element.checkVisibility())
    .map((element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      const text = element.matches('input, textarea')
        ? element.value
        : element.children.length
          ? ''
          : element.textContent.trim();
      return [element.localName, element.getAttribute('part'), text, ...[x, y, width, height].map(Math.round)].join(
        ' ',
      );
    });
}

/** Types into a rendered form of the built library, and lets the script come. `browser` is any engine's driver. */
export async function checkRendered(t, browser) {
  const { renderForm } = await import('../../dist/lib/node.js');
  const files = { 'plugin.lua': readFileSync('test/webkit/site/plugin.lua') };
  const form = await renderForm({ files }, { src: '/plugin.lua', nonce: 'abc' });
  const others = staticFiles({ '/lib/': 'dist/browser', '/': 'test/webkit/site' });
  const headers = { 'Content-Type': 'text/html; charset=utf-8', 'Content-Security-Policy': "style-src 'nonce-abc'" };
  const { origin } = await loopbackServer(t, (request, response) =>
    request.url === '/' ? response.writeHead(200, headers).end(`<!doctype html>${form}`) : others(request, response),
  );
  await browser.visit(`${origin}/`);
  const places = async () => (await browser.run(drawnParts)).filter((part) => /^assistant-|^div (card|box)/.test(part));
  await browser.click(['[name=note]', '[part=control]']);
  await browser.type('world');
  await browser.run(() =>
    document.activeElement.shadowRoot.activeElement.shadowRoot.activeElement.setSelectionRange(0, 0),
  );
  const rendered = await places();
  await browser.run(wake);
  assert.deepEqual(await places(), rendered);
  await browser.type('hello ');
  assert.equal(await browser.run(() => document.querySelector('assistant-form').values.note), 'hello world');
}
