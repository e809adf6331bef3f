import { test } from 'node:test';
import puppeteer from 'puppeteer-core';
import { findFirefox } from '../../scripts/find-browser.mjs';
import { checkRendered } from '../support/rendered-page.mjs';

test('a rendered form in Firefox keeps its places, the typed text and the caret', async (t) => {
  const browser = await puppeteer.launch({ browser: 'firefox', executablePath: findFirefox() });
  t.after(() => browser.close());
  const page = await browser.newPage();
  await checkRendered(t, {
    visit: (url) => page.goto(url),
    run: (script) => page.evaluate(script),
    click: (selectors) => page.click(['assistant-form', ...selectors].join(' >>> ')),
    type: (text) => page.keyboard.type(text),
  });
});
