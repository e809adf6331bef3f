import { deep, deepAll, rendered } from './mount.js';

export const file = (name, content = `text of ${name}`) => new File([content], name);

export async function fixtureFile(name) {
  return file(name, await (await fetch(new URL(`../fixtures/readers/${name}`, import.meta.url))).blob());
}

function transfer(files) {
  const data = new DataTransfer();
  for (const each of files) data.items.add(each);
  return data;
}

/** What the browser does once the user has chosen. No test can reach into the picker itself. */
export function startPicking(field, ...files) {
  const input = deep(field, 'input[type=file]');
  input.files = transfer(files).files;
  input.dispatchEvent(new Event('change', { bubbles: true }));
}

export async function pick(field, ...files) {
  startPicking(field, ...files);
  await rendered(field);
}

/** Sends a drag or paste event with files, and tells whether something took it. */
export function carry(target, type, ...files) {
  const event = new Event(type, { bubbles: true, composed: true, cancelable: true });
  Object.assign(event, { [type === 'paste' ? 'clipboardData' : 'dataTransfer']: transfer(files) });
  return !target.dispatchEvent(event);
}

export const part = (field, name) => deep(field, `[part~=${name}]`);

/** The text of each element of that part. */
export const shown = (field, name) =>
  deepAll(field, `[part~=${name}]`).map((element) => textOf(element).replace(/\s+/g, ' ').trim());

/** Unlike `textContent`, it keeps blocks apart. Unlike `innerText`, it includes what is folded away. */
function textOf(node) {
  if (node instanceof Text) return node.data;
  const text = [...node.childNodes].map(textOf).join('');
  return node.localName === 'div' ? ` ${text} ` : text;
}
