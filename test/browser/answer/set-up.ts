import { sendKeys } from '@web/test-runner-commands';
import { html } from 'lit';
import '../../../src/index.js';
import { answerEvents } from '../../support/chat-events.js';
import { assistantLua } from '../../support/config-plugin.js';
import { listen, mount, rendered, until } from '../../support/mount.js';
import { standIn } from './stand-in.js';

export async function setUp(properties = {}, { lua = '', ...formProperties } = {}) {
  const files = { 'plugin.lua': `${assistantLua()}\n${lua}` };
  const { fetch, calls } = standIn();
  const stage = await mount(
    html`<div>
      <assistant-answer for="helper" endpoint="/v1" model="small" .fetch=${fetch}></assistant-answer>
      <assistant-form id="helper" .files=${files}></assistant-form>
      <assistant-form id="other" .files=${files}></assistant-form>
    </div>`,
  );
  const [answer, form, other] = stage.children;
  Object.assign(answer, properties);
  Object.assign(form, formProperties);
  const part = (name) => answer.shadowRoot.querySelector(`[part=${name}]`);
  const shows = (name, text) => until(() => part(name)?.textContent.includes(text));
  const call = async (index) => (await until(() => calls[index]?.send), calls[index]);
  return { stage, answer, form, other, calls, call, part, shows, ends: listen(stage, 'answer-end') };
}

/** An answer that has come, and the means to go on from it. */
export async function answered(events = answerEvents('First'), properties = {}, formProperties = {}) {
  const parts = await setUp(properties, formProperties);
  const { stage, answer, form, call, ends } = parts;
  const { messages } = await form.submit();
  (await call(0)).send(events);
  await until(() => ends.length > 0);
  await rendered(stage);
  const all = (selector) => [...answer.shadowRoot.querySelectorAll(selector)];
  const [field] = all('textarea');
  return {
    ...parts,
    all,
    field,
    followUps: listen(stage, 'follow-up-end'),
    texts: (name) => all(`[part=${name}]`).map((part) => part.textContent.trim()),
    sent: async (index) =>
      (await call(index)).body.messages.slice(messages.length).map(({ role, content }) => `${role}: ${content}`),
    async askFor(question) {
      field.focus();
      await sendKeys({ type: question });
      await sendKeys({ press: 'Enter' });
    },
  };
}
