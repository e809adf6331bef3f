import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { strToU8, zipSync } from 'fflate';
import { html } from 'lit';
import '../../../src/index.js';
import { answerEvents } from '../../support/chat-events.js';
import { approvalsLua, assistantLua, configLua, guid, profileLua, providerLua } from '../../support/config-plugin.js';
import { click, deep, deepFocus, listen, mount, until } from '../../support/mount.js';

const [BASE, ONE, TWO] = ['a', '1', '2'].map(guid);
const names = (offer) => offer.map(({ name }) => name);
const PLUGIN = assistantLua(
  '{ Type = "PROVIDER_SELECTION", Props = { Name = "llm", Label = "Model" } }',
  'LogInfo("ran")',
);

async function setUp(lines, { requireApproval = false, interval = 960 } = {}) {
  const server = { lines, requests: 0 };
  const fetch = async () => {
    server.requests += 1;
    if (!server.lines) return new Response('', { status: 503 });
    return new Response(zipSync({ 'plugin.lua': strToU8(configLua(BASE, ...server.lines)) }));
  };
  const config = await mount(
    html`<assistant-config
      configs="${BASE}@/configs"
      ?require-approval=${requireApproval}
      refresh-interval=${interval}
      .fetch=${fetch}
    >
      <section><assistant-form .files=${{ 'plugin.lua': PLUGIN }}></assistant-form></section>
    </assistant-config>`,
  );
  const form = config.querySelector('assistant-form');
  const settled = () => config.settled().then(() => form.settled());
  await settled();
  const publish = (next) => ((server.lines = next), config.refresh().then(settled));
  return { config, form, server, publish, settled };
}

describe('assistant-config', () => {
  it('gives its forms providers, profiles and the preselection, and no key', async () => {
    const { config, form } = await setUp([
      providerLua(ONE, 'Small', 'APIKey = "ENC:v1:c2VjcmV0"'),
      providerLua(TWO, 'Large'),
      providerLua(ONE, 'Vectors', '', 'EMBEDDING_PROVIDERS'),
      providerLua(ONE, 'Speech', '', 'TRANSCRIPTION_PROVIDERS'),
      profileLua(guid('c'), 'Legal'),
      `CONFIG.SETTINGS = { ["DataApp.PreselectedProvider"] = "${ONE}", ["DataApp.PreselectedProfile"] = "${guid('C')}" }`,
    ]);
    const detail = await form.submit();
    expect([detail.provider.name, detail.profile.name]).to.deep.equal(['Small', 'Legal']);
    expect(names([...config.embeddingProviders, ...config.transcriptionProviders])).to.deep.equal([
      'Vectors',
      'Speech',
    ]);
    expect(JSON.stringify([detail, config.providers, config.settings, config.diagnostics])).not.to.contain('ENC:');
  });

  it('applies a change while the user types, and tells only of real changes', async () => {
    const lines = [providerLua(ONE, 'Small')];
    const { config, form, publish } = await setUp(lines);
    const heard = listen(config, 'config-change', 'plugin-load');
    await click(deep(form, 'textarea'));
    await sendKeys({ type: 'Half' });
    const focused = deepFocus();
    await publish(lines);
    expect(heard).to.deep.equal([]);

    await publish([...lines, providerLua(TWO, 'Large'), profileLua(ONE, 'Legal')]);
    await sendKeys({ type: ' done' });
    expect([form.values.topic, deepFocus(), names(form.providers)]).to.deep.equal([
      'Half done',
      focused,
      ['Small', 'Large'],
    ]);
    expect(heard.map(({ type }) => type)).to.deep.equal(['config-change']);
  });

  it('checks by itself, until it leaves the page', async () => {
    const { config, server } = await setUp([], { interval: 0.02 });
    server.lines = [providerLua(ONE, 'New')];
    await until(() => config.providers.length === 1);
    config.remove();
    await config.settled();
    const { requests } = server;
    await new Promise((later) => setTimeout(later, 150));
    expect(server.requests).to.equal(requests);
  });

  it('keeps the last good state, and withdraws what is no longer listed', async () => {
    const { config, form, publish, settled } = await setUp([providerLua(ONE, 'Small')]);
    await publish(undefined);
    expect([names(form.providers), config.diagnostics[0].code]).to.deep.equal([['Small'], 'http-error']);
    config.configs = 'nonsense';
    await settled();
    expect([names(form.providers), config.diagnostics[0].code]).to.deep.equal([[], 'invalid-slot']);
  });

  it('runs no code of a plugin until it is approved, and keeps the entries across a withdrawal', async () => {
    const { form, publish } = await setUp([], { requireApproval: true });
    expect([form.status, ...form.diagnostics.map(({ code }) => code)]).to.deep.equal(['error', 'not-approved']);
    const approval = [approvalsLua(`{ PluginHash = "${/[\dA-F]{64}/.exec(form.diagnostics[0].message)[0]}" }`)];
    await publish(approval);
    expect([form.status, form.diagnostics[0].message]).to.deep.equal(['ready', 'ran']);
    form.values = { topic: 'Kept' };

    await publish([]);
    expect([form.status, await form.submit()]).to.deep.equal(['error', null]);
    await publish(approval);
    expect([form.status, form.values.topic]).to.deep.equal(['ready', 'Kept']);

    form.files = { 'plugin.lua': `${PLUGIN} ` };
    await form.settled();
    expect(form.status).to.equal('error');
  });

  it('approves nothing without a configuration, but holds up no form that needs no approval', async () => {
    const strict = await setUp(undefined, { requireApproval: true });
    expect(strict.form.diagnostics[0].message).to.match(/not approved.*HTTP 503/);
    const config = await mount(
      html`<assistant-config configs="${BASE}@/configs" .fetch=${() => new Promise(() => {})}>
        <assistant-form .files=${{ 'plugin.lua': PLUGIN }}></assistant-form>
      </assistant-config>`,
    );
    await until(() => config.firstElementChild.status === 'ready');
  });

  it("takes a gateway's offer, and sends answers there under the provider's ID", async () => {
    const providers = [{ id: ONE, name: 'Small', model: 'small', modelName: 'Small', service: 'SELF_HOSTED' }];
    const configuration = { providers, embeddingProviders: [], transcriptionProviders: [], profiles: [], settings: {} };
    let describe = () => Response.json({ configuration, faulty: false, fetchesPages: true });
    const fetch = async (url, { body }) =>
      url.endsWith('/ai/config') ? describe() : new Response(answerEvents(`${url} ${JSON.parse(body).model}`));
    const lua = assistantLua('{ Type = "WEB_CONTENT_READER", Props = { Name = "page" } }');
    const config = await mount(
      html`<assistant-config gateway="/ai/" .fetch=${fetch}>
        <assistant-form .files=${{ 'plugin.lua': lua }}></assistant-form>
        <assistant-answer></assistant-answer>
      </assistant-config>`,
    );
    const [form, answer] = config.children;
    await config.settled();
    await form.submit();
    await until(() => answer.status === 'done');
    expect(answer.text).to.equal(`${origin}/ai/chat/completions ${ONE}`);
    expect(deep(form, 'assistant-web-content-reader').offered.pageProxy).to.equal(`${origin}/ai/page`);

    describe = () => new Response('<!doctype html>');
    await config.refresh();
    expect([names(config.providers), config.diagnostics[0].code]).to.deep.equal([['Small'], 'not-a-gateway']);
  });
});
