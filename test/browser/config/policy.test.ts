import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { strToU8, zipSync } from 'fflate';
import { html } from 'lit';
import '../../../src/index.js';
import { assistantLua, configLua, guid, providerLua, settingsLua, termsLua } from '../../support/config-plugin.js';
import { click, deep, deepFocus, listen, mount, rendered, until } from '../../support/mount.js';

const [BASE, ONE, TWO] = ['a', '1', '2'].map(guid);
const TERMS = termsLua(ONE, 'Terms');
const CLOUD = providerLua(ONE, 'Cloud', 'UsedLLMProvider = "OPEN_AI"');
const MINIMUM = settingsLua({
  'DataConfidence.EnforceGlobalMinimumConfidence': 'true',
  'DataConfidence.GlobalMinimumConfidence': '"HIGH"',
});
const READER = '{ Type = "WEB_CONTENT_READER", Props = { Name = "page" } }';

/** `server.lines` are the configuration's; without any the server is down. It answers once `server.ready` has. */
async function setUp(lines, ready = Promise.resolve()) {
  const server = { lines, ready };
  const fetch = async () => {
    await server.ready;
    if (!server.lines) return new Response('', { status: 503 });
    return new Response(zipSync({ 'plugin.lua': strToU8(configLua(BASE, ...server.lines)) }));
  };
  const files = { 'plugin.lua': assistantLua(READER) };
  const config = await mount(
    html`<assistant-config configs="${BASE}@/configs" .fetch=${fetch}>
      <assistant-form .files=${files} .values=${{ topic: 'Kept' }}></assistant-form>
    </assistant-config>`,
  );
  const form = config.firstElementChild;
  const settled = () => config.settled().then(() => form.settled());
  const part = (name) => form.shadowRoot.querySelector(`[part=${name}]`);
  const buttons = () => [...part('terms').shadowRoot.querySelectorAll('assistant-button')];
  const press = (text) => click(buttons().find((button) => button.text === text)).then(settled);
  const publish = (next) => ((server.lines = next), config.refresh().then(settled));
  const heard = listen(config, 'prompt-ready', 'terms-accept');
  return { config, form, server, heard, settled, part, press, publish };
}

/** An answer with an endpoint of its own. */
function addAnswer(config) {
  const requests = [];
  const reply = { choices: [{ message: { content: 'Fine.' }, finish_reason: 'stop' }] };
  const fetch = async (url) => (requests.push(url), Response.json(reply));
  const answer = Object.assign(document.createElement('assistant-answer'), { endpoint: '/v1', model: 'a', fetch });
  const ends = listen(answer, 'answer-end', 'follow-up-end');
  const ended = (count) => until(() => ends.length === count).then(() => rendered(answer));
  config.append(answer);
  return { answer, requests, ends, ended };
}

describe("an organisation's policy", () => {
  afterEach(() => localStorage.clear());

  it('lets no prompt out by any route until each of the terms is accepted', async () => {
    const { form, heard, settled, part, press } = await setUp([TERMS, termsLua(TWO, 'Privacy')]);
    const cleaned = [];
    form.contentCleaner = async (text) => (cleaned.push(text), text);
    await settled();
    const clean = () =>
      deep(form, 'assistant-web-content-reader')
        .offered.contentCleaner('Page', {})
        .catch(() => null);
    const routes = async () => [await form.submit(), await form.peek(), await clean()].map(Boolean);
    await click(deep(form, 'textarea'));
    for (const keys of [{ down: 'Control' }, { press: 'Enter' }, { up: 'Control' }]) await sendKeys(keys);
    await until(() => deepFocus().id === 'text');
    await click(part('submit'));
    expect(await routes()).to.deep.equal([false, false, false]);

    await press('I agree');
    expect([deep(part('terms'), '#title').textContent, deepFocus().id]).to.deep.equal(['Privacy', 'text']);
    expect(await routes()).to.deep.equal([false, false, false]);
    await press('I agree');
    expect([part('terms'), form.shadowRoot.activeElement, cleaned]).to.deep.equal([null, part('submit'), []]);
    expect(heard.map(({ detail }) => detail.title)).to.deep.equal(['Terms', 'Privacy']);
    expect([await routes(), form.values.topic]).to.deep.equal([[true, true, true], 'Kept']);
  });

  for (const [news, lines, lift] of [
    ['new terms have arrived', [CLOUD, TERMS], ({ press }) => press('I agree')],
    ['the policy leaves no provider', [CLOUD, MINIMUM], ({ form }) => (form.providers = [{ id: 'own', name: 'Own' }])],
  ])
    it(`sends no follow-up question, retry or page to clean once ${news}`, async () => {
      const { config, form, settled, press, publish } = await setUp([CLOUD]);
      const { answer, requests, ends, ended } = addAnswer(config);
      await settled();
      await form.submit();
      await ended(1);

      await publish(lines);
      await click(deep(answer, 'textarea'));
      await sendKeys({ type: 'Why?' });
      await sendKeys({ press: 'Enter' });
      await ended(2);
      answer.retry();
      await ended(3);
      const cleaned = await answer.contentCleaner('Page', { signal: new AbortController().signal }).catch(() => null);
      expect([cleaned, requests.length]).to.deep.equal([null, 1]);

      await lift({ form, press });
      answer.retry();
      await ended(4);
      expect(ends.map(({ detail }) => detail.status)).to.deep.equal(['done', 'error', 'error', 'done']);
    });

  for (const isCopied of [false, true])
    it(`sends nothing more to a provider that is now forbidden${isCopied ? ', also if the page has copied the list' : ''}`, async () => {
      const providers = [CLOUD, providerLua(TWO, 'Own')];
      const { config, form, settled, publish } = await setUp(providers);
      const { answer, requests, ends, ended } = addAnswer(config);
      await settled();
      Object.assign(form, { providerId: ONE }, isCopied && { providers: config.providers });
      await form.submit();
      await ended(1);

      await publish([...providers, settingsLua({ 'DataApp.ProhibitedProviders': '{ "OPEN_AI" }' })]);
      await click(deep(answer, 'textarea'));
      await sendKeys({ type: 'Why?' });
      await sendKeys({ press: 'Enter' });
      await ended(2);
      answer.retry();
      await ended(3);
      expect([requests.length, ends[2].detail.error.message]).to.deep.equal([
        1,
        'No provider is chosen. Your organisation no longer offers Cloud.',
      ]);

      await until(() => deep(answer, '[part=model]')?.hasUpdated);
      deep(answer, '[part=model]').focus();
      await sendKeys({ type: 'O' });
      answer.retry();
      await ended(4);
      expect([requests.length, answer.conversation.turns[0].provider.name]).to.deep.equal([2, 'Own']);
    });

  it('holds a submit back while the configuration loads', async () => {
    const { promise, resolve } = Promise.withResolvers();
    const { form, heard, settled, part } = await setUp([TERMS], promise);
    await until(() => form.status === 'ready');
    const submission = form.submit();
    resolve();
    expect([await submission, heard]).to.deep.equal([null, []]);
    await settled();
    expect(deep(part('terms'), 'strong').textContent).to.equal('every');
  });

  it('sends nothing while a configuration has never loaded, and tries again with each submit', async () => {
    const { form, server, settled, part } = await setUp(undefined);
    expect(await form.submit()).to.equal(null);
    await settled();
    expect(part('policy').textContent).to.contain('could not be loaded');
    server.lines = [providerLua(ONE, 'Small')];
    expect((await form.submit()).provider.name).to.equal('Small');
    await settled();
    expect(part('policy')).to.equal(null);
  });

  it('asks again after a refusal, for a changed text and for another user, but not for other buttons', async () => {
    const { config, form, settled, part, press, publish } = await setUp([TERMS]);
    await settled();
    await press('No');
    expect([deep(part('terms'), '#text') ?? null, await form.submit()]).to.deep.equal([null, null]);
    await settled();
    await press('I agree');
    await publish([termsLua(ONE, 'Terms', 'AcceptButtonText = "Yes"')]);
    expect(await form.submit()).to.not.equal(null);

    await publish([termsLua(ONE, 'Terms', 'Markdown = "<img src=x onerror=alert(1)> [a](javascript:alert(1))"')]);
    expect([await form.submit(), deep(part('terms'), 'img, a') ?? null]).to.deep.equal([null, null]);
    expect(deep(part('terms'), '#changed').textContent).to.contain('have changed');
    await press('I agree');
    config.termsKey = 'colleague';
    expect(await form.submit()).to.equal(null);
  });

  it('opens an acceptance of format 1, and asks again for one that it cannot read', async () => {
    const { form, publish } = await setUp([]);
    await publish([TERMS]);
    const submits = (text) => (localStorage.setItem(`assistant-form:terms:${ONE}:`, text), form.submit().then(Boolean));
    const stored = `{"version":1,"accepted":{"id":"${ONE}","title":"Terms","version":"1","hash":"EAF013E00917BF2BC8DC29BA5CC7156CEBE55BD7656977C634FAC8EB6001FFB6","acceptedAt":"2026-12-23T09:00:00.000Z"}}`;
    expect(await submits(stored)).to.equal(true);
    for (const text of ['null', '{', '{"version":1}', stored.replace(':1,', ':2,')])
      expect(await submits(text)).to.equal(false);
  });

  it('says so when the minimum confidence leaves no provider, unless the form has its own', async () => {
    const { form, settled, part } = await setUp([CLOUD, MINIMUM]);
    form.providerId = ONE;
    expect(await form.submit()).to.equal(null);
    await settled();
    expect(form.shadowRoot.activeElement.textContent).to.contain('allows none of the providers');
    form.providers = [{ id: 'own', name: 'Own' }];
    expect((await form.submit()).provider.id).to.equal('own');
    await settled();
    expect(part('policy')).to.equal(null);
  });
});
