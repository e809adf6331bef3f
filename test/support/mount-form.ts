import { sendKeys } from '@web/test-runner-commands';
import '../../src/elements/form/index.js';
import { pluginFiles } from './lua-source.js';
import { click, deep, deepAll, mount } from './mount.js';

export async function mountForm(components, { after, ...properties } = {}) {
  const form = Object.assign(document.createElement('assistant-form'), { scriptTimeout: 20_000 }, properties);
  form.files ??= properties.src ? undefined : pluginFiles(components, after);
  await mount(form);
  await form.settled();
  return form;
}

export const part = (form, name) => form.shadowRoot.querySelector(`[part~=${name}]`);
export const named = (form, name) => deepAll(form, '[part~=component]').find((element) => element.name === name);
export const control = (form, name) => deep(named(form, name), 'input, textarea, button');
export const codes = (form) => form.diagnostics.map(({ code }) => code);

export async function type(form, name, text) {
  await click(control(form, name));
  await sendKeys({ press: 'End' });
  await sendKeys({ type: text });
}

/** Clicks the button with this text, and waits for what follows. */
export async function press(form, text) {
  await click(deepAll(form, 'button').find((button) => button.textContent.trim() === text));
  await form.settled();
}
