import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { answered, completeJourney } from './support/journey.mjs';
import { WORK } from './support/packed.mjs';
import { ANSWER, FORM, pageOf, SCRIPT, serveSite } from './support/site.mjs';
import { loaded, visit } from './support/visit.mjs';

const open = async (t, head, body) =>
  visit(t, (await serveSite(t, { files: { '/': pageOf(SCRIPT + head, body) } })).origin);

/** The form takes the page's font on purpose. */
const FRAME = '<style>body { margin: 0; font-family: sans-serif } main { width: 640px; background: #fff }</style>';
const AGGRESSIVE = `<style>
  html { font-size: 62.5% !important }
  :not(:defined) { display: none }
  *, ::before, ::after {
    box-sizing: content-box !important; margin: 0; padding: 0; border: 0 solid; outline: none !important;
    color: red !important; font-size: 27px !important; font-style: italic !important; font-weight: 900 !important;
    font-variant: small-caps; font-stretch: condensed; font-size-adjust: 0.8; font-feature-settings: 'smcp';
    line-height: 3 !important; letter-spacing: 4px !important; word-spacing: 12px; text-transform: uppercase !important;
    text-align: right !important; text-align-last: center; text-indent: 30px; text-shadow: 2px 2px lime;
    white-space: nowrap !important; word-break: break-all; hyphens: auto; tab-size: 30; text-emphasis: dot;
    -webkit-text-fill-color: orange; -webkit-text-stroke: 1px blue; list-style: square inside;
    border-spacing: 9px; caption-side: bottom; fill: red; stroke: green; stroke-width: 4px;
    cursor: wait; user-select: none; caret-color: transparent;
  }
  button, input, textarea, label, svg, img, h2, h3, p, ul, div, dialog { all: unset !important; background: black !important }
</style>`;

/** Each computed style inside the library's elements, sizes included. Pixels would differ by chance in anti-aliasing. */
function computedStyles() {
  const below = (root) => [...(root?.querySelectorAll('*') ?? [])].flatMap((node) => [node, ...below(node.shadowRoot)]);
  const hosts = [...document.querySelectorAll('main > *')];
  const shown = hosts.flatMap((host) => below(host.shadowRoot)).filter((node) => node.checkVisibility());
  return shown.map((node) => {
    const style = getComputedStyle(node);
    // Custom properties come in no fixed order.
    return [...style]
      .sort()
      .map((name) => `${node.localName} ${name}: ${style.getPropertyValue(name)}`)
      .join('\n');
  });
}

test('aggressive global CSS changes no style in the form, its pop-ups or the answer', async (t) => {
  const styles = { plain: [], aggressive: [] };
  for (const [name, css] of Object.entries({ plain: '', aggressive: AGGRESSIVE })) {
    const page = await open(t, FRAME + css, `<main>${FORM}${ANSWER}</main>`);
    await page.setViewportSize({ width: 640, height: 1400 });
    const form = page.locator('assistant-form');
    const record = async (state) => {
      await page.mouse.move(0, 0);
      await loaded(form);
      // This also ends the animations.
      await page.screenshot({ path: join(WORK, `css-${name}-${state}.png`), animations: 'disabled' });
      styles[name].push(...(await page.evaluate(computedStyles)));
    };
    await loaded(form);
    await form.getByRole('button', { name: 'Choose a date: Due' }).click();
    await record('calendar');
    await page.keyboard.press('Escape');
    await form.getByRole('combobox', { name: 'Tone' }).click();
    await record('list');
    await page.keyboard.press('Escape');
    await completeJourney(form);
    await answered(page);
    await record('answered');
  }
  const [plain, aggressive] = Object.values(styles).map((all) => all.join('\n').split('\n'));
  const changed = new Set(aggressive.filter((line, index) => line !== plain[index]));
  assert.deepEqual([...changed].slice(0, 20), []);
  assert.ok(styles.plain.length > 200 && plain.length === aggressive.length);
});

test('inside a shadow root', async (t) => {
  const page = await open(t, '', `<div><template shadowrootmode="open">${FORM}</template></div>`);
  await completeJourney(page.locator('assistant-form'));
});

test('inside a modal dialog, which Escape closes only once no pop-up is open', async (t) => {
  const page = await open(t, '', `<button onclick="box.showModal()">Open</button><dialog id="box">${FORM}</dialog>`);
  const form = page.locator('assistant-form');
  await loaded(form);
  await page.getByRole('button', { name: 'Open' }).click();
  assert.ok((await form.boundingBox()).width >= 320);
  await completeJourney(form);

  for (const opener of [form.getByRole('combobox'), form.getByRole('button', { name: 'Choose a date: Due' })]) {
    await opener.click();
    await loaded(form);
    await page.keyboard.press('Escape');
    assert.deepEqual([await opener.getAttribute('aria-expanded'), await page.evaluate('box.open')], ['false', true]);
  }
  await page.keyboard.press('Escape');
  await form.waitFor({ state: 'hidden' });
});

test("inside a host's form, which it neither submits, resets nor adds to", async (t) => {
  const count = 'onsubmit="this.dataset.submitted = 1; return false" onreset="this.dataset.reset = 1"';
  const page = await open(t, '', `<form ${count}><input name="own" value="kept">${FORM}<button>Save</button></form>`);
  const form = page.locator('assistant-form');
  await completeJourney(form);
  await form.getByRole('textbox', { name: 'Topic' }).press('Enter');
  await form.getByRole('textbox', { name: 'Topic' }).press('Control+Enter');
  await form.getByRole('textbox', { name: 'Due' }).fill('no date');
  const state = () => [{ ...document.forms[0].dataset }, [...new FormData(document.forms[0])]];
  assert.deepEqual(await page.evaluate(state), [{}, [['own', 'kept']]]);

  await page.getByRole('button', { name: 'Save' }).click();
  await form.getByRole('button', { name: 'Reset' }).click();
  assert.deepEqual(await page.evaluate(state), [{ submitted: '1' }, [['own', 'kept']]]);
});
