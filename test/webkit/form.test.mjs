// The built library in WebKitGTK, with real keys and clicks. The tests share one page, and build on each other.
import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import { test } from 'node:test';
import { staticFiles } from '../../scripts/demo/static-files.mjs';
import { loopbackServer } from '../support/loopback-server.ts';
import { KEYS, eventually, startWebKit } from './web-driver.mjs';

const FIXTURES = resolve('test/fixtures/readers');
const part = (field, name) => [`[name=${field}]`, `[part~=${name}]`];

test('a form in WebKit', async (t) => {
  const { origin } = await loopbackServer(t, staticFiles({ '/lib/': 'dist/browser', '/': 'test/webkit/site' }));
  const browser = await startWebKit();
  t.after(() => browser.close());
  const inForm = async (script) => browser.run(script, await browser.find(['assistant-form']));
  const settled = () => inForm((form) => form.settled());
  const values = () => inForm((form) => form.settled().then(() => form.values));
  const holds = (name, expected) => eventually(async () => assert.deepEqual((await values())[name], expected));
  const use = async (selectors, keys, text) => {
    await browser.click(selectors, text);
    await settled();
    if (keys) await browser.type(keys);
    await settled();
  };
  await browser.visit(`${origin}/`);
  await browser.find(['assistant-web-content-reader']);

  await t.test('takes text, and runs a callback', async () => {
    await use(part('note', 'control'), 'call back');
    await use(['assistant-button', 'button']);
    await holds('note', 'CALL BACK');
  });

  await t.test('turns a switch', async () => {
    await use(['[name=urgent]', '[role=switch]']);
    await holds('urgent', true);
  });

  await t.test('filters a list', async () => {
    await use(part('town', 'control'), 'lodz');
    await use(part('town', 'option'), '', 'Łódź');
    await holds('town', 'lodz');
  });

  await t.test('reads a typed date, and picks another in a pop-up at the field', async () => {
    await use(part('day', 'control'), '03/04/2026');
    await holds('day', '2026-04-03');
    await use(part('day', 'toggle'));
    const gap = await browser.run(
      (...elements) => {
        const [box, panel] = elements.map((element) => element.getBoundingClientRect());
        return Math.hypot(Math.max(panel.top - box.bottom, box.top - panel.bottom, 0), box.right - panel.right);
      },
      await browser.find(part('day', 'box')),
      await browser.find(part('day', 'panel')),
    );
    assert.ok(gap < 20, `The panel is ${gap} px from its field.`);
    await use(['[name=day]', 'afcal-month', 'button'], '', '17');
    await holds('day', '2026-04-17');
  });

  await t.test('reads a range, a time from the clock and a colour', async () => {
    await use(part('stay', 'control'), `1 may 26${KEYS.tab}5/5/26`);
    await holds('stay', '2026-05-01 - 2026-05-05');
    await use(part('time', 'toggle'), `0930${KEYS.enter}`);
    await holds('time', '09:30');
    await use(part('tint', 'control'), '#112233');
    await use(part('tint', 'toggle'), KEYS.escape);
    await holds('tint', '#112233');
  });

  await t.test('has the entries again from the draft', async () => {
    const before = await values();
    await browser.visit(`${origin}/`);
    for (const name of ['note', 'urgent', 'town', 'day', 'stay', 'time', 'tint']) await holds(name, before[name]);
  });

  for (const [file, words] of Object.entries({
    'report.pdf': /240 seats/,
    'figures.xlsx': /Stühle/,
    'report.docx': /240 seats/,
    'talk.odp': /Umzug im März/,
  }))
    await t.test(`reads ${file}`, async () => {
      await browser.upload(['[name=file]', 'input[type=file]'], resolve(FIXTURES, file));
      await eventually(async () => assert.match((await values()).file, words));
    });

  await t.test('takes an attachment', async () => {
    await browser.upload(['[name=files]', 'input[type=file]'], resolve(FIXTURES, 'talk.pptx'));
    await holds('files', ['talk.pptx']);
  });

  await t.test('reads a web page', async () => {
    await use(['[name=page]', 'input:not([type=checkbox])'], `${origin}/article.html${KEYS.enter}`);
    await eventually(async () => assert.match((await values()).page, /north car park/));
  });

  await t.test('gives the prompt', async () => {
    await inForm((form) =>
      form.addEventListener('prompt-ready', ({ detail }) => (form.dataset.prompt = detail.prompt)),
    );
    await use(['[part~=submit]']);
    await eventually(async () =>
      assert.match(await inForm((form) => form.dataset.prompt), /CALL BACK[^]*2026-04-17[^]*09:30/),
    );
  });
});
