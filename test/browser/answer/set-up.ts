import { html } from 'lit';
import '../../../src/index.js';
import { assistantLua } from '../../support/config-plugin.js';
import { listen, mount, until } from '../../support/mount.js';
import { standIn } from './stand-in.js';

const files = { 'plugin.lua': assistantLua() };

export async function setUp(properties = {}) {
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
  const part = (name) => answer.shadowRoot.querySelector(`[part=${name}]`);
  const shows = (name, text) => until(() => part(name)?.textContent.includes(text));
  const call = async (index) => (await until(() => calls[index]?.send), calls[index]);
  return { stage, answer, form, other, calls, call, part, shows, ends: listen(stage, 'answer-end') };
}
