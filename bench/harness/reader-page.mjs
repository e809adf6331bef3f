import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { cpus, loadavg } from 'node:os';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { CHROMIUM_ARGS, findChromium } from '../../scripts/find-browser.mjs';

const POLICY = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; worker-src 'self' blob:";
const PAGE = '<!doctype html><script type="module" src="/assistant-form.js"></script><assistant-file-content-reader>';

/** From the choice of the file to the value, with the reader's own download, and the page's longest pause meanwhile. */
async function readInPage({ name, lang }) {
  await customElements.whenDefined('assistant-file-content-reader');
  const field = Object.assign(document.querySelector('assistant-file-content-reader'), { lang });
  await field.updateComplete;
  const files = new DataTransfer();
  files.items.add(new File([await (await fetch('/file')).blob()], name));
  const start = performance.now();
  let [lastTick, pause] = [start, 0];
  field.dispatchEvent(new DragEvent('drop', { dataTransfer: files, cancelable: true }));
  while (!field.shadowRoot.querySelector('[part=content], [part=error]')) {
    await new Promise((wake) => setTimeout(wake));
    pause = Math.max(pause, -lastTick + (lastTick = performance.now()));
  }
  const error = field.shadowRoot.querySelector('[part=error]')?.textContent.trim();
  return { seconds: (lastTick - start) / 1000, pause, text: field.value, error };
}

/** Lends `measure` a function that has the built element read a file, each time in a new page. */
export async function withReaderPage(measure) {
  let current;
  const server = createServer(({ url }, response) => {
    const built = join('dist/browser', new URL(url, 'http://localhost').pathname);
    if (url === '/')
      response.writeHead(200, { 'Content-Type': 'text/html', 'Content-Security-Policy': POLICY }).end(PAGE);
    else if (url === '/file') response.end(current);
    else if (existsSync(built)) response.writeHead(200, { 'Content-Type': 'text/javascript' }).end(readFileSync(built));
    else response.writeHead(404).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const browser = await chromium.launch({ executablePath: await findChromium(), args: CHROMIUM_ARGS });
  console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}, load ${loadavg()[0].toFixed(1)}`);
  try {
    await measure(async (name, bytes, lang = 'en') => {
      current = bytes;
      const page = await browser.newPage();
      await page.goto(`http://127.0.0.1:${server.address().port}/`);
      return page.evaluate(readInPage, { name, lang }).finally(() => page.close());
    }, browser);
  } finally {
    await browser.close();
    server.close();
  }
}
