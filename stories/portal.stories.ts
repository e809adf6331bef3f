import { html } from 'lit';
import '../src/index.js';
import { CATALOG_URL, catalogServer } from './kit/sample-catalog.js';

const REPLY = { message: { content: '## A sample answer\n\nNo model wrote this.' }, finish_reason: 'stop' };

/** A store that forgets, so that no story shows the results of another. */
const newStore = (kept = new Map()) => ({
  get: (_, key) => kept.get(key),
  set: (_, key, value) => kept.set(key, value),
  delete: (_, key) => kept.delete(key),
  keys: (_, prefix) => [...kept.keys()].filter((key) => key.startsWith(prefix)),
});

const next = (target: Element, type: string) =>
  new Promise<CustomEvent>((heard) => target.addEventListener(type, heard, { once: true }));

/** Gives the story's portal a stand-in for the model. */
function portalIn({ canvasElement }) {
  const portal = canvasElement.querySelector('assistant-portal');
  const fetch = async (): Promise<Response> => Response.json({ choices: [REPLY] });
  portal.addEventListener('assistant-open', ({ detail }) => (detail.answer.fetch = fetch));
  return portal;
}

async function submitMinutes(context): Promise<void> {
  const portal = Object.assign(portalIn(context), { route: 'assistant=meeting-minutes' });
  const { form } = (await next(portal, 'assistant-open')).detail;
  await next(form, 'plugin-load');
  await form.fill({ notes: 'We move to the third floor in March.' });
  await form.submit();
}

export default {
  title: 'Forms/Portal',
  component: 'assistant-portal',
  render: () =>
    html`<assistant-portal
      catalog=${CATALOG_URL}
      endpoint="/v1"
      model="llama3.2"
      user-key="user-4711"
      no-routing
      .fetch=${catalogServer({ assistants: 4 })}
      .store=${newStore()}
    >
      <p slot="intro">Check each answer before you use it.</p>
    </assistant-portal>`,
};

/** The stories replay a sample text, and call no model. Each answer then stands under "Recent". */
export const StartPage = {
  async play(context) {
    const portal = portalIn(context);
    await portal.updateComplete;
    await portal.shadowRoot.querySelector('assistant-catalog').settled();
  },
};

export const AnswerToSendOn = { play: submitMinutes };
