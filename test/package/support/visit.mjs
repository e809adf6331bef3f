import assert from 'node:assert/strict';
import { after } from 'node:test';
import { chromium } from 'playwright-core';
import { CHROMIUM_ARGS, findChromium } from '../../../scripts/find-browser.mjs';

/** A name for loopback that the browser does not take for a secure context. */
export const INTRANET = 'portal.intranet.test';

/** Lit's development build also remarks on an element that renders twice, as one that measures itself must. */
const HARMLESS = /lit\.dev\/msg\/(dev-mode|change-in-update)|favicon\.ico/;
/** A test's server closes before its page, which may still be fetching a ripple. */
const SERVER_GONE = /net::ERR_(CONNECTION_(REFUSED|RESET)|EMPTY_RESPONSE) \S+\/chunks\//;

let browser;
after(async () => (await browser)?.close());

async function newContext(profile) {
  const rules = `--host-resolver-rules=MAP ${INTRANET} 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1`;
  const program = { executablePath: await findChromium(), args: [...CHROMIUM_ARGS, '--no-proxy-server', rules] };
  const user = { locale: 'en-US', reducedMotion: 'reduce' };
  if (profile) return chromium.launchPersistentContext(profile, { ...program, ...user });
  return (await (browser ??= chromium.launch(program))).newContext(user);
}

/**
 * Opens a page until the test ends. The test fails on an uncaught error, and on a warning or error in the console,
 * such as a policy violation or a failed request, unless `expected` matches it.
 * With the folder `profile`, the page gets a browser of its own, which keeps its data there.
 */
export async function visit(t, url, { expected, cookies = [], profile } = {}) {
  const context = await newContext(profile);
  await context.addCookies(cookies);
  const page = await context.newPage();
  page.setDefaultTimeout(90_000);
  const complaints = [];
  page.on('pageerror', (error) => complaints.push(`Uncaught: ${error.message}`));
  page.on('console', (line) => {
    const text = `${line.text()} ${line.location().url}`;
    const isHarmless = HARMLESS.test(text) || SERVER_GONE.test(text) || expected?.test(text);
    if (/warning|error/.test(line.type()) && !isHarmless) complaints.push(text);
  });
  t.after(async () => {
    await context.close();
    assert.deepEqual(complaints, []);
  });
  await page.goto(url);
  return page;
}

/** Waits for a form's plugin, and gives its status. */
export async function loaded(form) {
  await form.and(form.page().locator('[status=ready], [status=error]')).waitFor({ state: 'attached' });
  return form.evaluate((element) => element.settled().then(() => element.status));
}

/** The error that keeps a form from showing its plugin, which the user must also see. */
export async function loadError(form) {
  assert.equal(await loaded(form), 'error');
  const error = await form.evaluate(({ diagnostics }) => diagnostics.findLast(({ level }) => level === 'error'));
  assert.ok((await form.locator('[part=error]').innerText()).includes(error.message));
  return error;
}

/** The names of the controls that so many presses reach. */
export async function stopsBy(page, key, presses) {
  const names = [];
  while (names.length < presses) {
    await page.keyboard.press(key);
    const name = await page.evaluate(async () => {
      await new Promise((resolve) => setTimeout(resolve));
      let focused = document.activeElement;
      while (focused.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
      return focused.ariaLabel ?? focused.textContent.trim();
    });
    names.push(name);
  }
  return names;
}
