import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { render } from 'lit';
import { WORK_EVENT } from '../../src/ui/work.js';

// Tab must not leave the page: Firefox would keep the focus in its toolbar for all later tests.
const lastStop = document.body.appendChild(Object.assign(document.createElement('div'), { tabIndex: 0 }));

const running = new Map();
addEventListener(WORK_EVENT, (event) => {
  const done = Promise.allSettled([event.detail.work]).then(() => running.delete(done));
  running.set(done, event.composedPath());
});
const workIn = (root) => [...running].flatMap(([done, path]) => (path.includes(root) ? [done] : []));

const mounted = [];
afterEach(() => mounted.splice(0).forEach((stage) => stage.remove()));

/** All elements below `root`, across shadow roots. */
export function deepAll(root, selector = '*') {
  const children = [...(root.shadowRoot?.children ?? []), ...root.children];
  return children.flatMap((child) => [...(child.matches(selector) ? [child] : []), ...deepAll(child, selector)]);
}

export const deep = (root, selector) => deepAll(root, selector)[0];

export function deepFocus() {
  let element = document.activeElement;
  while (element.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

/** Waits until `root` and all inside it have rendered and loaded what they need. */
export async function rendered(root) {
  for (;;) {
    const updating = [root, ...deepAll(root)].filter((element) => element.isUpdatePending && element.isConnected);
    const waits = [...updating.map((element) => element.updateComplete), ...workIn(root)];
    if (waits.length === 0) return;
    await Promise.all(waits);
  }
}

/** Shows a Lit template or a node until the test ends, and gives its first element. */
export async function mount(content) {
  const stage = document.body.insertBefore(document.createElement('main'), lastStop);
  mounted.push(stage);
  render(content, stage);
  await rendered(stage);
  return stage.firstElementChild;
}

/** A real click on the middle of an element. */
export async function click(element) {
  element.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  const { x, y, width, height } = element.getBoundingClientRect();
  await sendMouse({ type: 'click', position: [Math.round(x + width / 2), Math.round(y + height / 2)] });
}

export async function pressWithControl(key) {
  await sendKeys({ down: 'Control' });
  await sendKeys({ press: key });
  await sendKeys({ up: 'Control' });
}

export async function until(condition) {
  const deadline = performance.now() + 25_000;
  while (!condition()) {
    if (performance.now() > deadline) throw new Error(`It never came true: ${condition}`);
    await new Promise((wake) => setTimeout(wake, 10));
  }
}

/** Presses Escape. Radix's dialog listens on the document, in the capture phase. */
export async function hostHearsEscape() {
  let isHeard = false;
  const hear = () => (isHeard = true);
  document.addEventListener('keydown', hear, true);
  await sendKeys({ press: 'Escape' });
  document.removeEventListener('keydown', hear, true);
  return isHeard;
}

/** Collects the events of these types that reach `target`. */
export function listen(target, ...types) {
  const heard = [];
  for (const type of types) target.addEventListener(type, (event) => heard.push(event));
  return heard;
}
