import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import '../../../src/elements/web-content-reader/index.js';
import { expectAccessible } from '../../support/axe.js';
import { fieldContract } from '../../support/field-contract.js';
import { part, shown } from '../../support/files.js';
import { click, deep, mount, rendered, until } from '../../support/mount.js';

const serving = (page) => async () => new Response(page, { headers: { 'Content-Type': 'text/html' } });
const pageFetcher = serving('<p>News');
const reader = (properties) =>
  mount(Object.assign(document.createElement('assistant-web-content-reader'), { preselect: true }, properties));
const flip = (field, name) => click(deep(part(field, name), 'button'));

async function startFetching(field, address = 'site.example') {
  await click(part(field, 'url'));
  part(field, 'url').select();
  await sendKeys({ type: address });
  await sendKeys({ press: 'Enter' });
}

async function fetchPage(field, address?) {
  await startFetching(field, address);
  await rendered(field);
}

fieldContract('assistant-web-content-reader', {
  properties: { preselect: true, pageFetcher },
  initial: '',
  entered: 'News',
  enter: fetchPage,
});

describe('assistant-web-content-reader', () => {
  it('is revealed by its switch, and is empty while that is off', async () => {
    const field = await reader({ preselect: false, pageFetcher });
    expect(part(field, 'url')).to.equal(undefined);
    await flip(field, 'control');
    await fetchPage(field);
    expect(part(field, 'cleaner')).to.equal(undefined);
    await flip(field, 'control');
    await rendered(field);
    expect(part(field, 'url')).to.equal(undefined);
    expect(field.value).to.equal('');
    await flip(field, 'control');
    await rendered(field);
    expect(shown(field, 'content')[0]).to.match(/^site\.example 4 characters/);
  });

  it('fetches a PDF of its own origin, and keeps it when the next address fails', async () => {
    const field = await reader({});
    await fetchPage(field, '/test/fixtures/readers/report.pdf');
    await fetchPage(field, 'two words');
    expect(field.value).to.match(/^## Page 1/);
    expect(shown(field, 'error')[0]).to.match(/^Enter a web address/);
    await expectAccessible(field);
  });

  it('names the remedy when the browser blocks another origin', async () => {
    const field = await reader({});
    // The test's own server, under another name.
    await fetchPage(field, `http://localhost:${location.port}/package.json`);
    expect(shown(field, 'error')[0]).to.match(/localhost.*CORS.*page-proxy/);
  });

  it('runs and loads nothing of the page', async () => {
    const page =
      '<script>top.ran = 1</script><img src="/lure.png" onerror="top.ran = 1"><link rel="stylesheet" href="/lure.css">Text';
    const field = await reader({ pageFetcher: serving(page) });
    await fetchPage(field);
    const lures = performance.getEntriesByType('resource').filter(({ name }) => name.includes('/lure'));
    expect([field.value, window.ran, lures]).to.deep.equal(['Text', undefined, []]);
  });

  it("uses the host's cleaner while its switch is on", async () => {
    const field = await reader({ pageFetcher, contentCleaner: async (text, { url }) => `${text} from ${url}` });
    await fetchPage(field);
    expect(field.value).to.equal('News');
    await flip(field, 'cleaner');
    await click(part(field, 'fetch'));
    await rendered(field);
    expect(field.value).to.equal('News from https://site.example/');
  });

  it('keeps the fetched text when cleaning fails, returns nothing or is cancelled', async () => {
    const field = await reader({ pageFetcher, preselectContentCleanerAgent: true });
    for (const [contentCleaner, ending] of [
      [() => Promise.reject(new Error('Quota used up.')), 'fetched. Quota used up.'],
      [async () => '', 'fetched.'],
    ]) {
      await fetchPage(Object.assign(field, { value: '', contentCleaner }));
      expect([field.value, shown(field, 'notice')[0].endsWith(ending)]).to.deep.equal(['News', true]);
    }
    await startFetching(Object.assign(field, { value: '', contentCleaner: () => new Promise(() => {}) }));
    await until(() => /^Cleaning/.test(shown(field, 'progress')[0]));
    await click(part(field, 'cancel'));
    await rendered(field);
    expect(field.value).to.equal('News');
  });
});
