import assert from 'node:assert/strict';

/** Keeps the requests for `url` waiting until the function that it gives is called. */
export async function holdRequests(page, url) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(url, (route) => released.then(() => route.continue()));
  return release;
}

/** Types 日本 into the focused control of a server's HTML, as an input method does, and calls `release` half way. */
export async function composeAcross(page, release) {
  const devTools = await page.context().newCDPSession(page);
  const compose = (text) =>
    devTools.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
  await compose('に');
  release();
  // An element that did not wait would have taken over by then.
  await page.waitForTimeout(1500);
  assert.equal(await page.locator('#rendered').count(), 1);
  await compose('にほん');
  await devTools.send('Input.insertText', { text: '日本' });
  await page.locator('#rendered').waitFor({ state: 'detached' });
}
