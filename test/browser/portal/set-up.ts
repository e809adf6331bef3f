import { html } from 'lit';
import '../../../src/index.js';
import { answerEvents } from '../../support/chat-events.js';
import { pluginFiles, textField } from '../../support/lua-source.js';
import { click, deepAll, mount, rendered, until } from '../../support/mount.js';
import { standIn } from '../answer/stand-in.js';

export const entry = (id, title, more = {}) => ({ src: `${id}/`, id, title, input: 'text', ...more });

export const lua = (id, fields = [textField('text')], after = '') =>
  pluginFiles(fields, `ID = "${id}" ${after}`)['plugin.lua'];

export const shown = (root, selector) => deepAll(root, selector).filter((element) => element.checkVisibility());

export const texts = (root, selector) => shown(root, selector).map(({ textContent }) => textContent.trim());

/** Waits for what shows this text. */
export async function find(root, selector, text = '') {
  const match = () => shown(root, selector).find(({ textContent }) => textContent.includes(text));
  await until(match).catch(() => Promise.reject(new Error(`No ${selector} shows "${text}".`)));
  // A tile has its real size only after a frame.
  await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
  return match();
}

/** A host's `store`. Another one on the same `data` is what another tab has. */
export const mapStore = (data = new Map()) => ({
  data,
  get: (user, key) => JSON.parse(data.get(`${user} ${key}`) ?? 'null'),
  set: (user, key, value) => data.set(`${user} ${key}`, JSON.stringify(value)),
  delete: (user, key) => data.delete(`${user} ${key}`),
  keys: (user) => [...data.keys()].flatMap((key) => (key.startsWith(`${user} `) ? key.slice(user.length + 1) : [])),
});

afterEach(() => {
  sessionStorage.clear();
  history.replaceState(null, '', location.pathname + location.search);
});

export async function openPortal({
  assistants = [entry('minutes', 'Minutes'), entry('translate', 'Translate')],
  plugins = {},
  ...properties
} = {}) {
  const model = standIn();
  const fetch = async (url) => {
    const [, id] = /(\w+)\/plugin\.lua/.exec(url) ?? [];
    return id ? new Response(plugins[id] ?? lua(id)) : Response.json({ version: 1, assistants });
  };
  const portal = Object.assign(document.createElement('assistant-portal'), {
    ...{ catalog: '/catalog.json', endpoint: '/v1', model: 'small', userKey: 'ada', store: mapStore(), fetch },
    ...properties,
  });
  portal.addEventListener('assistant-open', ({ detail }) => (detail.answer.fetch = model.fetch));
  await mount(html`${portal}`);
  const press = async (selector, text) => click(await find(portal, selector, text));
  async function form() {
    await until(() => shown(portal, 'assistant-form[status=ready]').length > 0);
    const [element] = shown(portal, 'assistant-form');
    await element.settled();
    return element;
  }
  /** Submits the open form, and gives the model's request. */
  async function submit(values) {
    const [element, { length }] = [await form(), model.calls];
    await element.fill(values);
    await element.submit();
    await until(() => model.calls[length]?.send);
    return model.calls[length];
  }
  return {
    portal,
    calls: model.calls,
    press,
    form,
    submit,
    open: async (title) => (await press('.tile > a:not(:has(time))', title), form()),
    leave: async () => (await press('#back'), find(portal, '#start')),
    async ask(values, reply) {
      (await submit(values)).send(answerEvents(reply));
      await find(portal, '[part=text]', reply);
      await find(portal, '[part=copy]');
      await rendered(portal);
    },
  };
}
