import { sendKeys } from '@web/test-runner-commands';
import { click, deep, deepAll, rendered } from './mount.js';

export const combobox = (field) => deep(field, '[role=combobox]');
export const options = (field) => deepAll(field, '[role=option]');
export const optionTexts = (field) => options(field).map((option) => option.textContent.trim());
export const isOpen = (field) => combobox(field).ariaExpanded === 'true';
export const activeOption = (field) =>
  field.shadowRoot.getElementById(combobox(field).getAttribute('aria-activedescendant'));

export async function open(field) {
  await click(combobox(field));
  await rendered(field);
}

export async function press(field, ...keys) {
  for (const key of keys) await sendKeys({ press: key });
  await rendered(field);
}

export async function clickOption(field, text) {
  await click(options(field)[optionTexts(field).indexOf(text)]);
  await rendered(field);
}

export async function choose(field, ...texts) {
  await open(field);
  for (const text of texts) await clickOption(field, text);
  await press(field, 'Escape');
}
