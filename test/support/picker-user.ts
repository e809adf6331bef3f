import { sendKeys, sendMouse } from '@web/test-runner-commands';
import '../../src/elements/color-picker/index.js';
import '../../src/elements/date-picker/index.js';
import '../../src/elements/date-range-picker/index.js';
import '../../src/elements/time-picker/index.js';
import { click, deep, deepAll, deepFocus, rendered } from './mount.js';

const nameOf = (element) => element.ariaLabel ?? (element.closest('label') ?? element).textContent.trim();

export const inputsOf = (picker) => deepAll(picker, '[part=control]');
export const textsOf = (picker) => inputsOf(picker).map((input) => input.value);
export const toggleOf = (picker) => deep(picker, '[part=toggle]');
export const panelOf = (picker) => deep(picker, '[part=panel]');
export const focusedName = () => nameOf(deepFocus());

/** The control in the panel that has this name. */
export const control = (picker, name) =>
  deepAll(panelOf(picker), 'button, input, select, [role]').find((element) => nameOf(element) === name);

/** Waits for the picker to be drawn. The calendar moves the focus in a timer. */
export async function idle(picker) {
  await rendered(picker);
  await new Promise((wake) => setTimeout(wake));
  await rendered(picker);
}

export async function press(picker, ...keys) {
  for (const key of keys) {
    await sendKeys({ press: key });
    await idle(picker);
  }
}

/** Replaces the text of an input by typing. */
export async function type(picker, text, input = inputsOf(picker)[0]) {
  input.focus();
  input.select();
  await sendKeys(text ? { type: text } : { press: 'Backspace' });
  await idle(picker);
}

export async function choose(picker, ...names) {
  for (const name of names) {
    await click(control(picker, name));
    await idle(picker);
  }
}

export async function open(picker) {
  await click(toggleOf(picker));
  await idle(picker);
  await Promise.all(
    panelOf(picker)
      .getAnimations()
      .map(({ finished }) => finished),
  );
}

/** Presses the mouse at the first place in an element and releases it at the last. A place is two shares of its size. */
export async function dragOver(picker, element, ...places) {
  element.scrollIntoView({ block: 'nearest' });
  const { left, top, width, height } = element.getBoundingClientRect();
  for (const [index, [x, y]] of places.entries()) {
    await sendMouse({ type: 'move', position: [Math.round(left + x * width), Math.round(top + y * height)] });
    if (index === 0) await sendMouse({ type: 'down' });
  }
  await sendMouse({ type: 'up' });
  await idle(picker);
}
