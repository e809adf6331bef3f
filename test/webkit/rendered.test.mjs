import { test } from 'node:test';
import { checkRendered } from '../support/rendered-page.mjs';
import { startWebKit } from './web-driver.mjs';

test('a rendered form in WebKit keeps its places, the typed text and the caret', async (t) => {
  const browser = await startWebKit();
  t.after(() => browser.close());
  await checkRendered(t, browser);
});
